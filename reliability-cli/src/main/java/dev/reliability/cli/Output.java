package dev.reliability.cli;

import dev.reliability.core.internal.Words;
import dev.reliability.study.report.Report;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose the form of the answer. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(names = "--json", description = "Print every figure as JSON.")
    boolean json;

    @Option(names = "--csv", description = "Print every figure as CSV.")
    boolean csv;

    @Option(names = "--all", description = "Print every figure, not only the main ones.")
    boolean all;

    void write(Report report) {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        line.getOut().print(json ? report.json() : csv ? report.csv() : all ? report.fullText() : report.text());
        // The answer holds its warnings, but nobody may be looking where it goes.
        if (csv || !Terminal.showsOutput()) {
            report.warnings().forEach(warning -> line.getErr().println("warning: " + Words.printable(warning)));
        }
    }
}
