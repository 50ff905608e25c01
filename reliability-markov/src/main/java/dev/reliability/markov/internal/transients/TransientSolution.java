package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** What a chain does over time: some observations at each time, and the mean probabilities over a horizon. */
public final class TransientSolution {
    /** For each time, the observations of the state probabilities. */
    public final double[][] atTimes;

    /** The share of the horizon spent in each state; without a horizon, the start. Its accuracy holds for all. */
    public final StateVector mean;

    /** For each time, the total probability that may be in the wrong states, beyond the relative error. */
    final double[] slacks;

    /** The same for the mean. */
    final double meanSlack;

    TransientSolution(double[][] atTimes, StateVector mean) {
        this(atTimes, new double[atTimes.length], mean, 0);
    }

    TransientSolution(double[][] atTimes, double[] slacks, StateVector mean, double meanSlack) {
        this.atTimes = atTimes;
        this.slacks = slacks;
        this.mean = mean;
        this.meanSlack = meanSlack;
    }

    /** Returns the solution for a set that the chain is always inside, or always outside. */
    static TransientSolution constant(int times, boolean inside) {
        double[] always = inside ? new double[] {1, 0} : new double[] {0, 1};
        return new TransientSolution(
                Collections.nCopies(times, always).toArray(double[][]::new),
                new StateVector(new double[0], Accuracy.exact(Method.UNIFORMIZATION)));
    }

    /** Returns this solution with the chain surely outside the set at the times with some indices. */
    TransientSolution outsideAt(IntPredicate indices) {
        double[][] sides = atTimes.clone();
        double[] remaining = slacks.clone();
        for (int i = 0; i < sides.length; i++) {
            if (indices.test(i)) {
                sides[i] = new double[] {0, 1};
                remaining[i] = 0;
            }
        }
        return new TransientSolution(sides, remaining, mean, meanSlack);
    }

    /** Returns the probability of a set at each time, if the observation was {@link TransientSolver#split}. */
    public List<Estimate> inside() {
        return probabilities(0);
    }

    /** Returns the probability of all other states at each time, which is computed in its own right. */
    public List<Estimate> outside() {
        return probabilities(1);
    }

    private List<Estimate> probabilities(int observation) {
        List<Estimate> curve = new ArrayList<>(atTimes.length);
        for (int i = 0; i < atTimes.length; i++) {
            curve.add(widened(mean.accuracy.of(atTimes[i][observation]), slacks[i], 1)
                    .within(0, 1));
        }
        return Collections.unmodifiableList(curve);
    }

    /** Returns a figure with the error that a slack can cause, if no state's weight in it is above the largest given. */
    static Estimate widened(Estimate figure, double slack, double largestWeight) {
        if (slack <= Accuracy.NEGLIGIBLE) {
            return figure;
        }
        double error = slack * largestWeight;
        return new Estimate(
                figure.value(),
                figure.method(),
                figure.uncertainty(),
                figure.lower() - error,
                figure.upper() + error,
                0);
    }
}
