package dev.reliability.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.Estimate;

/** Assertions by relative error. */
public final class Close {
    private Close() {}

    public static void assertClose(Estimate actual, double expected, double relative) {
        assertThat(actual.value()).as("%s", actual).isCloseTo(expected, within(Math.abs(expected) * relative + 1e-290));
    }
}
