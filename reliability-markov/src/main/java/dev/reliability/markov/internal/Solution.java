package dev.reliability.markov.internal;

import dev.reliability.core.Estimate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;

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
        Sum total = Sum.create();
        for (int i = 0; i < values.length; i++) {
            total.add(states.test(i) ? values[i] : 0);
        }
        return accuracy.of(total.getAsDouble());
    }

    /** Returns the sum with a weight of either sign for each state. */
    public Estimate weighted(IntToDoubleFunction weights) {
        Sum total = Sum.create();
        double magnitude = 0;
        for (int i = 0; i < values.length; i++) {
            double term = values[i] == 0 ? 0 : values[i] * weights.applyAsDouble(i);
            total.add(term);
            magnitude += Math.abs(term);
        }
        return accuracy.of(total.getAsDouble(), magnitude);
    }

    /** Scales figures so that they sum to 1. */
    static void normalise(double[] values) {
        Sum sum = Sum.create();
        for (double value : values) {
            sum.add(value);
        }
        double total = sum.getAsDouble();
        for (int i = 0; i < values.length; i++) {
            values[i] /= total;
        }
    }
}
