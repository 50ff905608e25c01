package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.chain.Subchain;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Uniformization without the states that are hardly ever reached (the finite state projection of Munsky and Khammash,
 * 2006). What flows to them stays in a sink, and could be anywhere, so the sink's probability is added to the slack.
 */
final class LikelyStates {
    private final Subchain part;
    private final int wholeSize;
    private final Settling settling;

    private LikelyStates(Subchain part, StateVector longRun, double mostSlack) {
        this.part = part;
        wholeSize = longRun.values.length;
        // The sink's limit is 0, so the proof of settling counts all that has leaked.
        double[] limit = new double[part.rates.size()];
        double[] omitted = longRun.values.clone();
        for (int state = 0; state < part.states.length; state++) {
            limit[state] = omitted[part.states[state]];
            omitted[part.states[state]] = 0;
        }
        settling = new Settling(
                new StateVector(limit, longRun.accuracy), Arrays.stream(omitted).sum(), mostSlack);
    }

    /**
     * Leaves out as many states as leak a small part of the slack within a time, if that is enough to be worth it. From a
     * start s, no state is ever more likely than π/π(s), which bounds the flow into it.
     */
    static Optional<LikelyStates> of(RateMatrix rates, int start, StateVector longRun, double time, double mostSlack) {
        double[] exits = rates.exitRates();
        IntToDoubleFunction leak = state -> longRun.values[state] * (1 + exits[state] * time);
        double[] leaks = new double[exits.length];
        Arrays.setAll(leaks, leak);
        Arrays.sort(leaks);
        double allowed = mostSlack / 8 * longRun.values[start];
        int dropped = 0;
        for (double total = leaks[0]; total < allowed && dropped < leaks.length - 1; total += leaks[dropped]) {
            dropped++;
        }
        if (dropped < leaks.length / 10) {
            return Optional.empty();
        }
        double least = leaks[dropped];
        Subchain part = Subchain.of(rates, start, state -> leak.applyAsDouble(state) >= least, 0);
        // Likely states may lie beyond unlikely ones, and the rest would then never settle.
        return Optional.of(new LikelyStates(part, longRun, mostSlack))
                .filter(likely -> part.leaks() && likely.settling.omitted() <= mostSlack / 4);
    }

    /** Returns the probabilities inside a set and outside it, unless that takes more steps than allowed. */
    Optional<TransientSolution> run(double[] times, double horizon, IntPredicate inside, StepLimit steps) {
        steps.appliesTo(part.rates);
        int sink = part.states.length;
        int[] sides = new int[sink + 1];
        Arrays.setAll(sides, state -> state == sink ? 2 : inside.test(part.states[state]) ? 0 : 1);
        UnaryOperator<double[]> observe = probabilities -> {
            double[] sums = new double[3];
            for (int state = 0; state < sides.length; state++) {
                sums[sides[state]] += probabilities[state];
            }
            StateVector.normalise(sums);
            return sums;
        };
        return new Uniformization(part.rates)
                .run(TransientSolver.certain(sink + 1, 0), times, horizon, observe, () -> Optional.of(settling), steps)
                .map(this::inWholeChain);
    }

    private TransientSolution inWholeChain(TransientSolution solution) {
        double[] slacks = new double[solution.atTimes.length];
        Arrays.setAll(slacks, i -> solution.slacks[i] + solution.atTimes[i][2]);
        Accuracy bounded = new Accuracy(Method.UNIFORMIZATION, Estimate.Uncertainty.PROVEN_BOUND, 0);
        return new TransientSolution(
                solution.atTimes,
                slacks,
                new StateVector(part.inWhole(solution.mean.values, wholeSize), bounded.and(solution.mean.accuracy)),
                solution.meanSlack + solution.mean.values[part.states.length]);
    }
}
