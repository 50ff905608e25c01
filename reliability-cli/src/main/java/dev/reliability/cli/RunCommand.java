package dev.reliability.cli;

import dev.reliability.core.Results;
import dev.reliability.study.Propagation;
import dev.reliability.study.Study;
import dev.reliability.study.file.ModelFile;
import dev.reliability.study.report.Report;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a model. */
@Command(
        name = "run",
        description = "Solve a model.",
        footer = {
            "%nExamples:",
            "  reliability run examples/generator-fans.yaml",
            "  reliability run plant.yaml --engine simulation --precision 0.01 --set age=400 --json"
        })
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model = Path.of("");

    @Option(
            names = "--parameter-uncertainty",
            description = "Also show how far the uncertainty of fitted parameters moves each figure.")
    boolean propagate;

    @Mixin
    StudyOptions options = new StudyOptions();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        output.write(this::report);
    }

    private Report report(DoubleConsumer progress) {
        ModelFile file = options.read(model);
        Study study = options.apply(file.study()).simulation(s -> s.progress(progress));
        Optional<Propagation> propagation = propagate
                ? Optional.of(file.propagation(options::apply).confidence(options.confidence))
                : Optional.empty();
        Results results = study.run();
        return propagation
                .map(spread -> Report.of(study, results, spread.around(results)))
                .orElseGet(() -> Report.of(study, results));
    }
}
