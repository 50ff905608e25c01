package dev.reliability.cli;

import dev.reliability.study.Study;
import dev.reliability.study.file.ModelFile;
import dev.reliability.study.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Compares two designs. */
@Command(
        name = "compare",
        description = "Compare two models; or, of one, both builds of its fleet, or its times with exponential ones.",
        footer = {
            "%nExamples:",
            "  reliability compare examples/mower-fleet.yaml",
            "  reliability compare today.yaml proposed.yaml"
        })
final class CompareCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "BASELINE", description = "The model whose horizon and times count.")
    Path baseline = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "ALTERNATIVE", description = "The model to set against it.")
    @Nullable
    Path alternative;

    @Mixin
    StudyOptions options = new StudyOptions();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        output.write(this::report);
    }

    private Report report(DoubleConsumer progress) {
        ModelFile first = options.read(baseline);
        List<Study> pair = alternative == null
                ? first.variants()
                : List.of(first.study(), options.read(alternative).study());
        return Report.of(
                options.apply(pair.get(0)).simulation(s -> s.progress(progress)).compareWith(pair.get(1)));
    }
}
