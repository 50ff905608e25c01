package dev.reliability.markov.internal.solution;

import dev.reliability.core.Estimate;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/** A non-negative figure for each state, such as its probability. */
public final class StateVector implements TimeShares, Serializable {
    private static final long serialVersionUID = 1L;

    /** The figures. */
    public final double[] values;

    /** Their method and relative error. */
    public final Accuracy accuracy;

    /** Takes the array over. */
    public StateVector(double[] values, Accuracy accuracy) {
        this.values = values;
        this.accuracy = accuracy;
    }

    /** Returns the figure of one state, as a probability. */
    public Estimate probability(int state) {
        return accuracy.of(values[state]).within(0, 1);
    }

    @Override
    public Estimate sum(IntPredicate states) {
        Sum total = Sum.create();
        for (int i = 0; i < values.length; i++) {
            total.add(states.test(i) ? values[i] : 0);
        }
        return accuracy.of(total.getAsDouble());
    }

    @Override
    public Estimate weighted(IntToDoubleFunction weights) {
        Sum total = Sum.create();
        double magnitude = 0;
        for (int i = 0; i < values.length; i++) {
            // A state that is never visited adds nothing, even with an infinite weight.
            double term = values[i] == 0 ? 0 : values[i] * weights.applyAsDouble(i);
            total.add(term);
            magnitude += Math.abs(term);
        }
        return accuracy.of(total.getAsDouble(), magnitude);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateVector that
                && accuracy.equals(that.accuracy)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + accuracy.hashCode();
    }

    /** Scales figures so that they sum to 1. */
    public static void normalise(double[] values) {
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
