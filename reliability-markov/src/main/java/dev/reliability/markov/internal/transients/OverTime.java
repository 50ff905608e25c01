package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.TimeShares;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Figures over time from a solution with some slack: probability that may be in the wrong states. The slack is part of
 * each figure's error. If it is not small against a figure, the chain is solved again with less.
 */
public final class OverTime implements TimeShares {
    /** The share of a figure that the slack may be. */
    private static final double SHARE = Accuracy.REQUIRED / 10;

    private final DoubleFunction<TransientSolution> withSlack;
    private final int[] reachable;
    private final IntPredicate inside;

    /** The slack that the solution was allowed. */
    private double allowed;

    private TransientSolution solution;

    /** The next solution, which is kept if it has no answer, so that no later figure waits for that again. */
    private Lazy<TransientSolution> tighter;

    private double allowedNext;

    /** Takes a solver for any slack, the slack to try first, the states that can be reached, and the observed set. */
    OverTime(DoubleFunction<TransientSolution> withSlack, double slack, int[] reachable, IntPredicate inside) {
        this.withSlack = withSlack;
        this.reachable = reachable;
        this.inside = inside;
        allowed = Math.max(Accuracy.NEGLIGIBLE, slack);
        allowedNext = allowed;
        tighter = new Lazy<>(() -> withSlack.apply(allowedNext));
        solution = tighter.get();
    }

    /** Returns a slack that suits a probability with room to spare, since that is only foreseen roughly. */
    static double slackFor(double probability) {
        return SHARE * probability / 100;
    }

    /** Returns the solution for the probabilities inside the set and outside it. */
    public TransientSolution curves() {
        long count = Arrays.stream(reachable).filter(inside).count();
        if (count == 0 || count == reachable.length) {
            return TransientSolution.constant(solution.atTimes.length, count > 0);
        }
        for (double least = leastUnresolved(); least <= 1; least = leastUnresolved()) {
            tighten(least);
        }
        return solution;
    }

    /** Returns the least probability on the curves for which the slack is too large, or infinity. */
    private double leastUnresolved() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < solution.atTimes.length; i++) {
            double smaller = Math.min(solution.atTimes[i][0], solution.atTimes[i][1]);
            least = suffices(solution.slacks[i], smaller) ? least : Math.min(least, smaller);
        }
        return least;
    }

    @Override
    public Estimate weighted(IntToDoubleFunction weights) {
        if (suffices(solution.meanSlack, 0)) {
            return solution.mean.weighted(weights);
        }
        double[] perState = new double[solution.mean.values.length];
        Arrays.stream(reachable).forEach(state -> perState[state] = weights.applyAsDouble(state));
        double largest = Arrays.stream(perState).map(Math::abs).max().orElse(0);
        while (largest > 0 && !suffices(solution.meanSlack, magnitude(perState, largest))) {
            tighten(magnitude(perState, largest));
        }
        return TransientSolution.widened(solution.mean.weighted(state -> perState[state]), solution.meanSlack, largest);
    }

    /** Returns the mean absolute weight as a share of the largest, which is what the slack has to be small against. */
    private double magnitude(double[] weights, double largest) {
        return Double.isFinite(largest)
                ? solution.mean
                        .weighted(state -> Math.abs(weights[state]) / largest)
                        .value()
                : 0;
    }

    private boolean suffices(double slack, double probability) {
        return slack <= Math.max(Accuracy.NEGLIGIBLE, SHARE * probability) || allowed <= Accuracy.NEGLIGIBLE;
    }

    /** The exponent of the slack grows by half at least, so all figures together take no more than eight solutions. */
    private void tighten(double probability) {
        if (allowedNext == allowed) {
            // A probability below the slack says little, and 0 says nothing.
            double aim = probability > 0 ? slackFor(probability) : Math.pow(allowed, 3);
            allowedNext = Math.max(Accuracy.NEGLIGIBLE, Math.min(aim, allowed * Math.sqrt(allowed)));
            tighter = new Lazy<>(() -> withSlack.apply(allowedNext));
        }
        solution = tighter.get();
        allowed = allowedNext;
    }
}
