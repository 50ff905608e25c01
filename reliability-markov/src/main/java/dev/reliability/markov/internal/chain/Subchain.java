package dev.reliability.markov.internal.chain;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The states that can be reached from a start without leaving a set, in breadth-first order. If the set can be left,
 * one more state, the last, stands for everything outside it.
 */
public final class Subchain {
    /** The original number of each state but the outside one. */
    public final int[] states;

    /** The rates between them; the start is state 0. */
    public final RateMatrix rates;

    private Subchain(int[] states, RateMatrix rates) {
        this.states = states;
        this.rates = rates;
    }

    /**
     * Returns that part of a chain. {@code restartRate} leads from the outside state back to the start, and may be 0.
     */
    public static Subchain of(RateMatrix whole, int start, IntPredicate inside, double restartRate) {
        return of(whole, start, inside, restartRate, new int[whole.size()]);
    }

    /**
     * Does the same with a workspace of zeros, in which it gives each state of the part its new number plus 1. Parts
     * that do not overlap can share one, so that a chain with many classes costs no more than one pass.
     */
    public static Subchain of(RateMatrix whole, int start, IntPredicate inside, double restartRate, int[] places) {
        int[] states = {start};
        int count = 1;
        places[start] = 1;
        boolean leaves = false;
        boolean sameOrder = start == 0;
        for (int i = 0; i < count; i++) {
            for (int entry = whole.rowStarts[states[i]]; entry < whole.rowStarts[states[i] + 1]; entry++) {
                int target = whole.columns[entry];
                if (places[target] > 0) {
                    continue;
                }
                if (!inside.test(target)) {
                    leaves = true;
                    continue;
                }
                states = count < states.length ? states : Arrays.copyOf(states, 2 * count);
                sameOrder &= target == count;
                states[count++] = target;
                places[target] = count;
            }
        }
        int[] found = Arrays.copyOf(states, count);
        boolean isWhole = sameOrder && count == whole.size();
        return new Subchain(found, isWhole ? whole : renumber(whole, found, places, leaves, restartRate));
    }

    private static RateMatrix renumber(
            RateMatrix whole, int[] states, int[] places, boolean leaves, double restartRate) {
        RateMatrix.Builder rates = new RateMatrix.Builder();
        for (int state : states) {
            for (int entry = whole.rowStarts[state]; entry < whole.rowStarts[state + 1]; entry++) {
                int place = places[whole.columns[entry]];
                rates.add(place > 0 ? place - 1 : states.length, whole.values[entry]);
            }
            rates.endState();
        }
        if (leaves) {
            rates.add(0, restartRate);
            rates.endState();
        }
        return rates.build();
    }

    /** Returns figures of these states under their original numbers, with 0 for all other states. */
    public double[] inWhole(double[] figures, int wholeSize) {
        double[] whole = new double[wholeSize];
        for (int state = 0; state < states.length; state++) {
            whole[states[state]] = figures[state];
        }
        return whole;
    }

    /** Returns whether the set can be left. */
    public boolean leaks() {
        return rates.size() > states.length;
    }
}
