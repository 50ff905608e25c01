package dev.reliability.markov.internal.resolvent;

import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Triangular factors of σI − Q, without the fill whose rate is below a threshold (Saad's ILUT). As in GTH elimination, a
 * pivot is a sum of rates and never a difference. States are eliminated from the last to the first: in breadth-first
 * order those are the unlikely ones, whose detours are slow enough to drop.
 */
final class IncompleteElimination {
    /** The entries of a triangular factor, row by row from the last state. */
    private static final class Rows {
        final int[] ends;
        int[] columns = new int[1024];
        double[] values = new double[1024];
        int count;

        Rows(int size) {
            ends = new int[size + 1];
        }

        void add(int column, double value) {
            if (count == columns.length) {
                columns = Arrays.copyOf(columns, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            columns[count] = column;
            values[count++] = value;
        }

        /** Adds a multiple of a state's row to a vector. */
        void spread(int state, double multiple, double[] vector) {
            for (int entry = ends[state + 1], end = ends[state]; entry != end; entry++) {
                vector[columns[entry]] += multiple * values[entry];
            }
        }
    }

    private final int size;

    // For each state: the rates into those eliminated before it, and the chances of going to those that are left.
    private final Rows detours;
    private final Rows branches;

    private final double[] pivots;

    /** The chance that a stay in each state ends by the exponential time, or by a dropped transition. */
    private final double[] lost;

    private boolean exact = true;
    private double work;

    private IncompleteElimination(int size) {
        this.size = size;
        detours = new Rows(size);
        branches = new Rows(size);
        pivots = new double[size];
        lost = new double[size];
    }

    /** Returns the factors, unless they take more entries or multiplications than allowed. */
    static Optional<IncompleteElimination> of(
            RateMatrix rates, double shift, double threshold, double mostEntries, double mostWork, WorkMeter meter) {
        IncompleteElimination factors = new IncompleteElimination(rates.size());
        double[] row = new double[rates.size()];
        BitSet filled = new BitSet(rates.size());
        // For each target, one more than the last state that had a transition of its own to it.
        int[] direct = new int[rates.size()];
        for (int state = rates.size() - 1; state >= 0; state--) {
            for (int entry = rates.rowStarts[state]; entry != rates.rowStarts[state + 1]; entry++) {
                row[rates.columns[entry]] = rates.values[entry];
                filled.set(rates.columns[entry]);
                direct[rates.columns[entry]] = state + 1;
            }
            double before = factors.work;
            factors.eliminate(state, shift, threshold, row, filled, direct);
            meter.spend(factors.work - before);
            if (factors.entries() > mostEntries || factors.work > mostWork) {
                return Optional.empty();
            }
        }
        return Optional.of(factors);
    }

    /** Reroutes a state's transitions around the states already eliminated, and leaves the workspace empty. */
    private void eliminate(int state, double shift, double threshold, double[] row, BitSet filled, int[] direct) {
        double lostRate = shift;
        double keptRate = 0;
        for (int to = filled.length() - 1; to >= 0; to = filled.previousSetBit(to - 1)) {
            double rate = row[to];
            row[to] = 0;
            work += 4;
            if (to == state) {
                continue;
            }
            if (rate < threshold && direct[to] != state + 1) {
                lostRate += rate;
                exact = false;
            } else if (to < state) {
                branches.add(to, rate);
                keptRate += rate;
            } else {
                detours.add(to, rate);
                lostRate += rate * lost[to];
                for (int entry = branches.ends[to + 1]; entry != branches.ends[to]; entry++) {
                    int beyond = branches.columns[entry];
                    if (row[beyond] == 0) {
                        filled.set(beyond);
                    }
                    row[beyond] += rate * branches.values[entry];
                }
                work += branches.ends[to] - branches.ends[to + 1];
            }
        }
        filled.clear();
        pivots[state] = lostRate + keptRate;
        lost[state] = lostRate / pivots[state];
        detours.ends[state] = detours.count;
        branches.ends[state] = branches.count;
        for (int entry = branches.ends[state + 1]; entry != branches.count; entry++) {
            branches.values[entry] /= pivots[state];
        }
    }

    /** Returns whether nothing was dropped. */
    boolean isExact() {
        return exact;
    }

    /** Returns the number of entries, which is the work of one solution. */
    int entries() {
        return detours.count + branches.count + size;
    }

    /** Replaces a row vector b by the y with y·(σI − Q) = b, as far as the factors are complete. */
    void solve(double[] vector) {
        for (int state = size - 1; state >= 0; state--) {
            vector[state] = flushed(vector[state]);
            branches.spread(state, vector[state], vector);
        }
        for (int state = 0; state < size; state++) {
            vector[state] = flushed(vector[state] / pivots[state]);
            detours.spread(state, vector[state], vector);
        }
    }

    /** Subnormal numbers are slow. */
    private static double flushed(double value) {
        return Math.abs(value) < 1e-290 ? 0 : value;
    }
}
