package dev.reliability.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.Estimate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Assertions by relative error. */
public final class Close {
    private Close() {}

    public static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * relative));
    }

    public static void assertClose(Estimate actual, double expected, double relative) {
        assertClose(actual.value(), expected, relative);
    }

    /** Returns the rows of one of the examples' tables. */
    public static List<double[]> rows(String name) {
        try {
            return Files.readAllLines(Path.of("..", "examples", "data", name + ".csv")).stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .mapToDouble(cell -> cell.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cell))
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
