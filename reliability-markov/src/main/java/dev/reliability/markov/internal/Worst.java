package dev.reliability.markov.internal;

import java.util.stream.IntStream;

/** Finds the worst of many states, on several cores if there are enough states. The result does not depend on that. */
final class Worst {
    private static final int STATES_PER_TASK = 1 << 15;

    /** Gives the largest figure of the states from {@code from} up to {@code to}. */
    interface Part {
        double of(int from, int to);
    }

    private Worst() {}

    /** Returns the largest figure of all states, or NaN if any is. */
    static double of(int states, Part part) {
        return IntStream.rangeClosed(0, states / STATES_PER_TASK)
                .parallel()
                .mapToDouble(task -> part.of(task * STATES_PER_TASK, Math.min(states, (task + 1) * STATES_PER_TASK)))
                .max()
                .orElseThrow();
    }

    /** Is {@link Math#max}, but faster where the second is seldom the larger. */
    static double max(double soFar, double next) {
        return next <= soFar ? soFar : Math.max(soFar, next);
    }
}
