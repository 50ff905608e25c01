package dev.reliability.cli;

import dev.reliability.study.Study;
import dev.reliability.study.report.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    StudyOptions options = new StudyOptions();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        Study study = options.apply(options.read(model).study());
        output.write(Report.of(study, study.run()));
    }
}
