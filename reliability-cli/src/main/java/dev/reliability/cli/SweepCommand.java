package dev.reliability.cli;

import dev.reliability.study.Study;
import dev.reliability.study.Sweep;
import dev.reliability.study.Trial;
import dev.reliability.study.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model for several values of its parameters. */
@Command(
        name = "sweep",
        description = "Solve a model for every combination of some values of its parameters.",
        footer = {
            "%nExample:",
            "  reliability sweep examples/small-plant.yaml --vary fitters=1,2,3 --vary stock=0,2,4 --csv"
        })
final class SweepCommand implements Runnable {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model = Path.of("");

    @Option(names = "--vary", paramLabel = "NAME=V1,V2", required = true, description = "A parameter and its values.")
    List<String> varied = new ArrayList<>();

    @Mixin
    StudyOptions options = new StudyOptions();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        output.write(this::report);
    }

    private Report report(DoubleConsumer progress) {
        Function<Map<String, Double>, Study> design = options.design(options.read(model));
        Sweep sweep = Sweep.of(design);
        for (String text : varied) {
            Assignment values = Assignment.parse("--vary", text);
            sweep = sweep.vary(values.name(), Assignment.numbers("--vary " + values.name(), List.of(values.value())));
        }
        List<Trial> trials = sweep.progress(progress).run();
        return Report.of(design.apply(trials.get(0).parameters()), trials);
    }
}
