package dev.reliability.cli;

import dev.reliability.core.InputException;
import dev.reliability.study.table.DataFile;
import dev.reliability.study.table.DataOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The table to read, and a flag for each {@link DataOption}. */
final class DataOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Parameters(paramLabel = "DATA", description = "A CSV, TSV or xlsx file, or - for standard input.")
    String data = "";

    /** Adds the flags to a command. */
    static final class Flags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            for (DataOption option : DataOption.values()) {
                spec.addOption(OptionSpec.builder("--" + option.key())
                        .type(String.class)
                        .paramLabel("X")
                        .description(option.description())
                        .build());
            }
            return spec;
        }
    }

    String name() {
        return data.equals("-") ? "standard input" : data;
    }

    DataFile file() {
        DataFile file = data.equals("-") ? DataFile.of(name(), System.in) : DataFile.of(Path.of(data));
        for (DataOption option : DataOption.values()) {
            String value =
                    Objects.requireNonNull(command).findOption(option.key()).getValue();
            file = value == null ? file : file.with(option, value);
        }
        return file;
    }

    /** Fits, and names the table if the fit refuses its data. */
    <T> T fit(Supplier<T> fitter) {
        try {
            return fitter.get();
        } catch (IllegalArgumentException e) {
            throw e instanceof InputException ? e : new InputException(name(), 0, String.valueOf(e.getMessage()));
        }
    }
}
