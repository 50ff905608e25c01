package dev.reliability.markov.internal.stationary;

import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sparse state elimination for an irreducible chain (Grassmann, Taksar and Heyman, 1985). A state's pivot is the sum
 * of its rates to the states that are left, never a difference, so every probability keeps its relative accuracy.
 */
public final class GthElimination {
    /** The multiplications that it may take before iteration is tried. */
    static final double USUAL_WORK = 4e8;

    /** The multiplications that it may take when no other method will do. */
    public static final double MOST_WORK = 3e10;

    private static final int BYTES_PER_ENTRY = 60;
    private static final double SMALLEST_PIVOT = 1e-250;

    /** The exponent of a weight of 0: below all others, but safe to subtract from. */
    private static final long EXPONENT_OF_ZERO = Long.MIN_VALUE / 2;

    private final int size;

    // The state that is eliminated at each step, and the reverse.
    private final int[] states;
    private final int[] stepOf;

    private final double[] exitRates;

    // For each step: the later steps that it is joined to, the probabilities of going there, and the rates from there.
    private final int[][] laterSteps;
    private final double[][] branchProbabilities;
    private final double[][] returnRates;
    private final double[] pivots;

    /** A state that is so hard to leave that its pivot underflowed, or −1. */
    private int trappedState = -1;

    private GthElimination(RateMatrix out, RateMatrix in, MinimumDegreeOrdering ordering) {
        size = out.size();
        states = ordering.states;
        laterSteps = ordering.neighbours;
        exitRates = out.exitRates();
        stepOf = new int[size];
        for (int step = 0; step < size; step++) {
            stepOf[states[step]] = step;
        }
        for (int[] joined : laterSteps) {
            Arrays.setAll(joined, i -> stepOf[joined[i]]);
            Arrays.sort(joined);
        }
        branchProbabilities = new double[size][];
        returnRates = new double[size][];
        pivots = new double[size];
        factor(out, in);
    }

    /** Eliminates all states but {@code last}, which may be −1 for any, unless that is more work than allowed. */
    public static Optional<GthElimination> of(RateMatrix rates, int last, double mostWork) {
        RateMatrix in = rates.transposed();
        double mostEntries = Math.min(1e8, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
        return MinimumDegreeOrdering.of(rates, in, last, mostWork, mostEntries)
                .map(ordering -> new GthElimination(rates, in, ordering));
    }

    /** Returns the stationary probabilities, unless that is more work than allowed. */
    static Optional<StateVector> stationary(RateMatrix rates, double mostWork) {
        // A state that is too hard to leave needs no pivot if it comes last, so each one found is tried in that place.
        int last = -1;
        for (int attempt = 0; attempt < 8; attempt++) {
            Optional<GthElimination> found = of(rates, last, mostWork);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            double[] probabilities = found.get().substitute();
            if (found.get().trappedState < 0) {
                return Optional.of(new StateVector(probabilities, Accuracy.exact(Method.ELIMINATION)));
            }
            last = found.get().trappedState;
        }
        throw outOfRange();
    }

    private static NoAnswerException outOfRange() {
        return new NoAnswerException(
                "parts of the chain reach each other with probabilities below 1e-250, which is beyond the range of the arithmetic");
    }

    /**
     * A left-looking factorisation: each step starts from its own rates, and adds those of the detours through earlier
     * steps. To find these without a search, an earlier step waits in a linked list at the next step that it is joined
     * to. The steps of the {@link DenseTail} get only the detours through those before it in this way.
     */
    private void factor(RateMatrix out, RateMatrix in) {
        double[] row = new double[size];
        double[] column = new double[size];
        int[] firstWaiting = new int[size];
        int[] nextWaiting = new int[size];
        int[] reached = new int[size];
        Arrays.fill(firstWaiting, -1);
        IntConsumer enqueue = step -> {
            if (reached[step] < laterSteps[step].length) {
                nextWaiting[step] = firstWaiting[laterSteps[step][reached[step]]];
                firstWaiting[laterSteps[step][reached[step]]] = step;
            }
        };
        DenseTail tail = new DenseTail(laterSteps);
        for (int step = 0; step < size - 1 && trappedState < 0; step++) {
            Checks.notInterrupted();
            scatter(out, step, row);
            scatter(in, step, column);
            for (int earlier = firstWaiting[step], following; earlier >= 0; earlier = following) {
                following = nextWaiting[earlier];
                passOn(earlier, reached[earlier]++, row, column);
                enqueue.accept(earlier);
            }
            branchProbabilities[step] = collect(row, laterSteps[step]);
            returnRates[step] = collect(column, laterSteps[step]);
            if (step >= tail.first) {
                tail.put(step, branchProbabilities[step], returnRates[step]);
                continue;
            }
            for (double rate : branchProbabilities[step]) {
                pivots[step] += rate;
            }
            for (int i = 0; i < branchProbabilities[step].length; i++) {
                branchProbabilities[step][i] /= pivots[step];
            }
            checkPivot(step);
            enqueue.accept(step);
        }
        if (trappedState < 0) {
            tail.eliminate();
        }
        for (int step = tail.first; step < size - 1 && trappedState < 0; step++) {
            pivots[step] = tail.take(step, branchProbabilities[step], returnRates[step]);
            checkPivot(step);
        }
    }

    private void checkPivot(int step) {
        boolean usable = pivots[step] > SMALLEST_PIVOT * exitRates[states[step]] && pivots[step] > Double.MIN_NORMAL;
        trappedState = usable ? -1 : states[step];
    }

    /** Copies the rates between a step and the later ones into a dense vector. */
    private void scatter(RateMatrix rates, int step, double[] dense) {
        for (int entry = rates.rowStarts[states[step]]; entry < rates.rowStarts[states[step] + 1]; entry++) {
            if (stepOf[rates.columns[entry]] > step) {
                dense[stepOf[rates.columns[entry]]] = rates.values[entry];
            }
        }
    }

    /** Adds the detours through an earlier step to the rates out of the current one (row) and into it (column). */
    private void passOn(int earlier, int position, double[] row, double[] column) {
        int[] joined = laterSteps[earlier];
        double[] going = branchProbabilities[earlier];
        double[] coming = returnRates[earlier];
        double rateThere = coming[position];
        double chanceHere = going[position];
        for (int i = position + 1; i < joined.length; i++) {
            row[joined[i]] += rateThere * going[i];
            column[joined[i]] += coming[i] * chanceHere;
        }
    }

    /** Packs the entries of a dense vector, and clears it for the next step. */
    private static double[] collect(double[] dense, int[] places) {
        double[] packed = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            packed[i] = dense[places[i]];
            dense[places[i]] = 0;
        }
        return packed;
    }

    /**
     * Back substitution: a step's weight is its inflow from the later steps, over its pivot. Along a long chain the
     * weights leave the range of a double, so each has a binary exponent of its own.
     */
    private double[] substitute() {
        double[] weights = new double[size];
        long[] exponents = new long[size];
        weights[size - 1] = 1;
        long largest = 0;
        for (int step = size - 2; step >= 0 && trappedState < 0; step--) {
            long scale = EXPONENT_OF_ZERO;
            for (int i = 0; i < laterSteps[step].length; i++) {
                scale = returnRates[step][i] > 0 ? Math.max(scale, exponents[laterSteps[step][i]]) : scale;
            }
            double inflow = 0;
            for (int i = 0; i < laterSteps[step].length; i++) {
                int from = laterSteps[step][i];
                inflow += returnRates[step][i] * scaled(weights[from], Math.min(0, exponents[from] - scale));
            }
            // An inflow that has underflowed may still matter to a state that is hardly ever left.
            if (inflow < Accuracy.NEGLIGIBLE && pivots[step] < 1e-10 * exitRates[states[step]]) {
                trappedState = states[step];
            }
            int shift = Math.getExponent(inflow) - Math.getExponent(pivots[step]);
            weights[step] = Math.scalb(inflow, -shift) / pivots[step];
            exponents[step] = inflow > 0 ? scale + shift : EXPONENT_OF_ZERO;
            largest = Math.max(largest, exponents[step]);
        }
        double[] probabilities = new double[size];
        for (int step = 0; step < size; step++) {
            probabilities[states[step]] = scaled(weights[step], exponents[step] - largest);
        }
        StateVector.normalise(probabilities);
        return probabilities;
    }

    private static double scaled(double weight, long exponent) {
        return exponent == 0 ? weight : Math.scalb(weight, (int) Math.max(-2000, exponent));
    }

    /** Returns, from each state, the expected reward until the last state is reached, given its non-negative rates. */
    public double[] rewardUntilLast(IntToDoubleFunction rewardRate) {
        if (trappedState >= 0) {
            throw outOfRange();
        }
        double[] gained = IntStream.of(states).mapToDouble(rewardRate).toArray();
        for (int step = 0; step < size - 1; step++) {
            gained[step] /= pivots[step];
            for (int i = 0; i < laterSteps[step].length; i++) {
                gained[laterSteps[step][i]] += returnRates[step][i] * gained[step];
            }
        }
        gained[size - 1] = 0;
        for (int step = size - 2; step >= 0; step--) {
            for (int i = 0; i < laterSteps[step].length; i++) {
                gained[step] += branchProbabilities[step][i] * gained[laterSteps[step][i]];
            }
        }
        return IntStream.of(stepOf).mapToDouble(step -> gained[step]).toArray();
    }
}
