package dev.reliability.markov.internal.transients;

import dev.reliability.core.internal.text.Checks;
import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One step of a uniformized chain. Within each block, rows of like length are interleaved in fours (sliced ELLPACK), so
 * that the processor can overlap their sums and foresee where they end. Each sum keeps the order of its row, so the bits
 * do not depend on the layout or on the number of cores.
 */
final class StepMatrix {
    private static final int LANES = 4;
    private static final int BLOCK = 1024;

    /** With fewer entries, waking a second core takes about as long as the step. */
    private static final int FEWEST_TO_SHARE = 200_000;

    private final double[] exitProbabilities;

    /** The states in sorted order. The last slice is filled up with repeats. */
    private final int[] states;

    private final int[] sliceStarts;
    private final int[] columns;
    private final double[] values;

    /** Takes the rates into each state for a step forwards, or those out of it for a step backwards. */
    StepMatrix(RateMatrix rows, double[] exitRates, double rate) {
        exitProbabilities = Arrays.stream(exitRates).map(exit -> exit / rate).toArray();
        states = byLength(rows);
        sliceStarts = new int[states.length / LANES + 1];
        for (int slice = 0; slice < sliceStarts.length - 1; slice++) {
            int longest = length(rows, states[LANES * slice + LANES - 1]);
            sliceStarts[slice + 1] = Math.addExact(sliceStarts[slice], LANES * longest);
        }
        columns = new int[sliceStarts[sliceStarts.length - 1]];
        values = new double[columns.length];
        for (int place = 0; place < states.length; place++) {
            int copy = sliceStarts[place / LANES] + place % LANES;
            for (int entry = rows.rowStarts[states[place]]; entry < rows.rowStarts[states[place] + 1]; entry++) {
                columns[copy] = rows.columns[entry];
                values[copy] = rows.values[entry] / rate;
                copy += LANES;
            }
        }
    }

    private static int[] byLength(RateMatrix rows) {
        long[] keys = new long[rows.size()];
        Arrays.setAll(keys, state -> ((long) length(rows, state) << 32) | state);
        for (int from = 0; from < keys.length; from += BLOCK) {
            Arrays.sort(keys, from, Math.min(keys.length, from + BLOCK));
        }
        int[] sorted = new int[(keys.length + LANES - 1) / LANES * LANES];
        Arrays.setAll(sorted, place -> (int) keys[Math.min(place, keys.length - 1)]);
        return sorted;
    }

    private static int length(RateMatrix rows, int state) {
        return rows.rowStarts[state + 1] - rows.rowStarts[state];
    }

    int size() {
        return exitProbabilities.length;
    }

    void advance(double[] now, double[] next) {
        Checks.notInterrupted();
        if (columns.length < FEWEST_TO_SHARE) {
            advance(now, next, 0, states.length);
            return;
        }
        IntStream.range(0, (states.length + BLOCK - 1) / BLOCK)
                .parallel()
                .forEach(block -> advance(now, next, block * BLOCK, Math.min(states.length, (block + 1) * BLOCK)));
    }

    /** Adding the net flow, rather than scaling by the chance of staying, does not round a slow leak away. */
    private void advance(double[] now, double[] next, int from, int to) {
        for (int place = from, entry = sliceStarts[from / LANES]; place < to; place += LANES) {
            int a = states[place];
            int b = states[place + 1];
            int c = states[place + 2];
            int d = states[place + 3];
            double intoA = -now[a] * exitProbabilities[a];
            double intoB = -now[b] * exitProbabilities[b];
            double intoC = -now[c] * exitProbabilities[c];
            double intoD = -now[d] * exitProbabilities[d];
            for (int end = sliceStarts[place / LANES + 1]; entry != end; entry += LANES) {
                intoA += now[columns[entry]] * values[entry];
                intoB += now[columns[entry + 1]] * values[entry + 1];
                intoC += now[columns[entry + 2]] * values[entry + 2];
                intoD += now[columns[entry + 3]] * values[entry + 3];
            }
            next[a] = flushed(now[a] + intoA);
            next[b] = flushed(now[b] + intoB);
            next[c] = flushed(now[c] + intoC);
            next[d] = flushed(now[d] + intoD);
        }
    }

    /** Subnormal numbers are slow. */
    private static double flushed(double probability) {
        return probability < Double.MIN_NORMAL ? 0 : probability;
    }
}
