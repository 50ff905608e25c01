package dev.reliability.study.file;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.LifeFit;
import dev.reliability.study.table.DataFile;
import dev.reliability.study.table.DataOption;
import dev.reliability.study.table.Loaded;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a distribution that is fitted to a table of life data. */
final class FittedReader {
    private FittedReader() {}

    static Distribution read(Node node, String owner) {
        node.keys(Stream.concat(
                        Stream.of("data", "family"),
                        Stream.of(DataOption.values()).map(DataOption::key))
                .toList());
        node.get("family").lookUp("family", Map.of("weibull", "weibull"));
        DataFile file = DataFile.of(node.get("data").existingPath());
        for (DataOption option : DataOption.values()) {
            file = node.apply(option.key(), file, (before, value) -> before.with(option, value.text()));
        }
        Loaded<LifeData> loaded = file.lifeData();
        LifeFit<Weibull> fit = LifeFit.weibull(loaded.data());
        fit.parameters().forEach((name, estimate) -> node.reading.fittedParameters.put(owner + " " + name, estimate));
        node.reading
                .remarks
                .putAll(loaded.remarks())
                .note("The " + owner + " is a Weibull fitted to them. The other figures take its parameters as known.");
        return fit.distribution();
    }
}
