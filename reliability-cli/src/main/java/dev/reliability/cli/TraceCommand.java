package dev.reliability.cli;

import dev.reliability.study.report.Report;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists what happens in one replication. */
@Command(
        name = "trace",
        description = "List the events of one simulated replication of a system, as CSV.",
        footer = {"%nExample:", "  reliability trace examples/small-plant.yaml --replication 3 > events.csv"})
final class TraceCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec command;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path model = Path.of("");

    @Option(names = "--replication", paramLabel = "I", description = "Which one, from 0 (the default).")
    long replication;

    @Mixin
    StudyOptions options = new StudyOptions();

    @Override
    public void run() {
        Objects.requireNonNull(command)
                .commandLine()
                .getOut()
                .print(Report.csv(options.apply(options.read(model).study()).trace(replication)));
    }
}
