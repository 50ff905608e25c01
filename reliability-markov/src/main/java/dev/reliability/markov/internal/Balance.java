package dev.reliability.markov.internal;

/** The balance equations of an irreducible chain: a state's probability is the weighted sum of its predecessors'. */
final class Balance {
    final int size;
    final double[] exits;

    /** The transitions into each state, with their rates divided by its exit rate. */
    final Rates in;

    Balance(Rates rates) {
        size = rates.size();
        exits = rates.exits();
        in = rates.transposed();
        for (int state = 0; state < size; state++) {
            for (int entry = in.starts[state]; entry < in.starts[state + 1]; entry++) {
                in.values[entry] /= exits[state];
            }
        }
    }

    double inflow(double[] x, int state) {
        double sum = 0;
        for (int entry = in.starts[state], end = in.starts[state + 1]; entry < end; entry++) {
            sum += x[in.others[entry]] * in.values[entry];
        }
        return sum;
    }

    /** Gives each of some states in turn its inflow. */
    void sweep(double[] x, int from, int to) {
        int[] starts = in.starts;
        int[] others = in.others;
        double[] values = in.values;
        int entry = starts[from];
        for (int state = from; state < to; state++) {
            double sum = 0;
            for (int end = starts[state + 1]; entry != end; entry++) {
                sum += x[others[entry]] * values[entry];
            }
            x[state] = sum;
        }
    }

    double exactInflow(double[] x, int state) {
        double sum = 0;
        double lost = 0;
        for (int entry = in.starts[state]; entry < in.starts[state + 1]; entry++) {
            double term = x[in.others[entry]] * in.values[entry];
            lost += Rates.lostInSum(sum, term);
            sum += term;
        }
        return sum + lost;
    }

    /** Returns what one pass in the states' order makes of the first state alone: a start with the right magnitudes. */
    double[] firstGuess() {
        double[] x = new double[size];
        x[0] = 1;
        for (int state = 1; state < size; state++) {
            x[state] = Math.min(1e150, inflow(x, state));
        }
        Solution.normalise(x);
        return x;
    }

    /** A Gauss-Seidel sweep that moves each state only a share of the way, so that it cannot cycle. */
    void dampedSweep(double[] x, boolean forward) {
        for (int i = 0; i < size; i++) {
            int state = forward ? i : size - 1 - i;
            x[state] = 0.1 * x[state] + 0.9 * inflow(x, state);
        }
    }

    static double largestChange(double[] before, double[] after) {
        double change = 0;
        for (int state = 0; state < before.length; state++) {
            change = Math.max(change, Math.abs(after[state] - before[state]) / (after[state] + Accuracy.NEGLIGIBLE));
        }
        return change;
    }
}
