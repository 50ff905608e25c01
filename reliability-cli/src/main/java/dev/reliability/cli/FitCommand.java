package dev.reliability.cli;

import java.util.List;
import picocli.CommandLine.Command;

/** Groups the fits. */
@Command(name = "fit", description = "Fit a model to a table of data.")
final class FitCommand {
    static final List<Class<?>> COMMANDS =
            List.of(FitLifeCommand.class, FitRepairsCommand.class, FitDegradationCommand.class, FitHazardCommand.class);

    private FitCommand() {}
}
