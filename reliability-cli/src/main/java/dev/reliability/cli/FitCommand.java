package dev.reliability.cli;

import picocli.CommandLine.Command;

/** Groups the fits. */
@Command(
        name = "fit",
        description = "Fit a model to a table of data.",
        subcommands = {FitHazardCommand.class})
final class FitCommand {}
