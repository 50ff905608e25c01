package dev.reliability.markov.internal;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gauss-Seidel iteration whose result counts only with a proof.
 *
 * <p>Write the balance equations as x = xW and fix one state, the root. If x misses each equation by at most δ·x, and
 * some y ≥ 0 that is 0 at the root has y ≥ x + yW elsewhere, then x is off by at most δ·y, because the inverse of I − W
 * without the root is non-negative. A rough y is enough, and it comes from the same iteration. On a nearly
 * decomposable chain no small y exists, so the proof fails where the iterates would only seem to have settled.
 */
final class GaussSeidel {
    private static final int ROUND = 10;
    private static final int MOST_SWEEPS = 5000;
    private static final double MOST_WORK = 4e10;
    private static final double ROUNDING = 0x1p-53;

    private final Balance balance;
    private final Wavefront wavefront;
    private final double[] x;
    private final double[] before;
    private int sweepsLeft;
    private boolean damped;
    private int root;

    private GaussSeidel(Balance balance) {
        this.balance = balance;
        wavefront = new Wavefront(balance.in);
        x = balance.firstGuess();
        before = new double[x.length];
        sweepsLeft = (int) Math.min(MOST_SWEEPS, MOST_WORK / balance.in.others.length);
    }

    static Optional<Solution> stationary(Balance balance) {
        GaussSeidel iteration = new GaussSeidel(balance);
        if (!iteration.converge(1e-4)) {
            return Optional.empty();
        }
        double[] y = iteration.amplification();
        // Normalising can double the relative error.
        double wanted = Accuracy.REQUIRED / 4 / iteration.largestRatio(y);
        if (!(wanted > 8 * ROUNDING) || !iteration.converge(Math.max(wanted / 2, 8 * ROUNDING))) {
            return Optional.empty();
        }
        double bound = 2 * iteration.provenError(y) + 8 * ROUNDING;
        return bound <= Accuracy.REQUIRED / 2
                ? Optional.of(new Solution(
                        iteration.x, new Accuracy(Method.ITERATION, Estimate.Uncertainty.PROVEN_BOUND, bound)))
                : Optional.empty();
    }

    /** Sweeps until no state changes by more than a share, or until progress stalls both with and without damping. */
    private boolean converge(double share) {
        double best = Double.POSITIVE_INFINITY;
        int stalled = 0;
        while (sweepsLeft > 0) {
            sweepsLeft -= ROUND;
            wavefront.run(ROUND, (sweep, from, to) -> {
                if (sweep == ROUND - 1) {
                    System.arraycopy(x, from, before, from, to - from);
                }
                sweep(x, null, from, to);
            });
            double change = Balance.largestChange(before, x);
            // Once the changes are small, so is the drift of the total.
            if (change <= share || change > 1e-3) {
                Solution.normalise(x);
            }
            if (change <= share) {
                return true;
            }
            stalled = change < 0.7 * best ? 0 : stalled + 1;
            best = stalled == 0 ? change : best;
            if (stalled == 30) {
                if (damped) {
                    return false;
                }
                damped = true;
                stalled = 0;
            }
        }
        return false;
    }

    private void sweep(double[] v, double @Nullable [] source, int from, int to) {
        if (source == null && !damped) {
            balance.sweep(v, from, to);
            return;
        }
        double kept = damped ? 0.1 : 0;
        for (int state = from; state < to; state++) {
            v[state] = kept * v[state] + (1 - kept) * (balance.inflow(v, state) + (source == null ? 0 : source[state]));
        }
    }

    /**
     * Seeks y. Draining the total source at the root, rather than holding the root at 0, lets this converge as fast
     * as x did; a multiple of x then brings the root to 0.
     */
    private double[] amplification() {
        double[] source = new double[x.length];
        double flow = 0;
        for (int state = 0; state < x.length; state++) {
            source[state] = x[state] + Accuracy.NEGLIGIBLE;
            flow += source[state] * balance.exits[state];
            root = x[state] * balance.exits[state] > x[root] * balance.exits[root] ? state : root;
        }
        source[root] -= flow / balance.exits[root];
        double[] y = new double[x.length];
        // The search gets half of the sweeps that are left, since x is not finished.
        for (int reserve = sweepsLeft / 2; sweepsLeft > reserve; ) {
            sweepsLeft -= ROUND;
            wavefront.run(ROUND, (sweep, from, to) -> sweep(y, source, from, to));
            double multiple = y[root] / x[root];
            Arrays.setAll(y, state -> y[state] - multiple * x[state]);
            y[root] = 0;
            double margin = margin(y);
            if (margin > 0.3) {
                Arrays.setAll(y, state -> y[state] / margin);
                return y;
            }
        }
        Arrays.fill(y, Double.POSITIVE_INFINITY);
        return y;
    }

    /** Returns the largest m with y ≥ m·x + yW outside the root. If it is above 0, then y ≥ 0 follows. */
    private double margin(double[] y) {
        double margin = Double.POSITIVE_INFINITY;
        for (int state = 0; state < y.length; state++) {
            if (state != root) {
                margin = Math.min(margin, (y[state] - balance.inflow(y, state)) / (x[state] + Accuracy.NEGLIGIBLE));
            }
        }
        return margin;
    }

    private double largestRatio(double[] y) {
        return IntStream.range(0, y.length)
                .mapToDouble(state -> y[state] / (x[state] + Accuracy.NEGLIGIBLE))
                .max()
                .orElseThrow();
    }

    private double provenError(double[] y) {
        double residual = 0;
        for (int state = 0; state < x.length; state++) {
            // With a compensated sum, what rounding can hide does not grow with the number of terms.
            residual = Math.max(
                    residual,
                    Math.abs(x[state] - balance.exactInflow(x, state)) / (x[state] + Accuracy.NEGLIGIBLE)
                            + 6 * ROUNDING);
        }
        double margin = margin(y);
        return margin > 0 ? residual * largestRatio(y) / margin : Double.POSITIVE_INFINITY;
    }
}
