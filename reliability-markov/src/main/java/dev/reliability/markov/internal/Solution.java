package dev.reliability.markov.internal;

import dev.reliability.core.Estimate;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A non-negative figure for each state, such as its probability. */
public final class Solution {
    /** The figures. */
    public final double[] values;

    /** How good they are. */
    public final Accuracy accuracy;

    /** Takes the array over. */
    public Solution(double[] values, Accuracy accuracy) {
        this.values = values;
        this.accuracy = accuracy;
    }

    /** Returns the sum over a set of states. */
    public Estimate sum(IntPredicate states) {
        return accuracy.of(IntStream.range(0, values.length)
                .filter(states)
                .mapToDouble(i -> values[i])
                .sum());
    }

    /** Returns the sum with a weight of either sign for each state. */
    public Estimate weighted(IntToDoubleFunction weights) {
        double[] terms = IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] == 0 ? 0 : values[i] * weights.applyAsDouble(i))
                .toArray();
        return accuracy.of(
                Arrays.stream(terms).sum(), Arrays.stream(terms).map(Math::abs).sum());
    }

    /** Scales figures so that they sum to 1. */
    static void normalise(double[] values) {
        double total = Arrays.stream(values).sum();
        for (int i = 0; i < values.length; i++) {
            values[i] /= total;
        }
    }
}
