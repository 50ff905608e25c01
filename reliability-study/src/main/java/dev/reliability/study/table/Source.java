package dev.reliability.study.table;

import dev.reliability.core.InputException;
import dev.reliability.core.Results;
import java.util.Map;
import java.util.Optional;

/** One reading of a table: its name, the user's options, and what the user should be told about it. */
final class Source {
    final String name;
    final Results.Builder remarks = Results.builder();
    private final Map<DataOption, String> options;

    Source(String name, Map<DataOption, String> options) {
        this.name = name;
        this.options = options;
    }

    Optional<String> option(DataOption option) {
        return Optional.ofNullable(options.get(option));
    }

    InputException fault(long line, String problem) {
        return new InputException(name, line, problem);
    }

    /** Does the work for a row, and gives the row's line to any argument that it refuses. */
    void at(long line, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw fault(line, String.valueOf(e.getMessage()));
        }
    }
}
