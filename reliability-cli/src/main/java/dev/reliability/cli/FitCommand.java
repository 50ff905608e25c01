package dev.reliability.cli;

import picocli.CommandLine.Command;

/** Groups the fits. */
@Command(
        name = "fit",
        description = "Fit a model to a table of data.",
        subcommands = {
            FitLifeCommand.class,
            FitRepairsCommand.class,
            FitDegradationCommand.class,
            FitHazardCommand.class
        })
final class FitCommand {}
