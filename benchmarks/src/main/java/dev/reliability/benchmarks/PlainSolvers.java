package dev.reliability.benchmarks;

import dev.reliability.markov.ChainExport;
import dev.reliability.markov.Ctmc;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.ejml.data.DMatrixSparseCSC;

/** The baselines: textbook Gauss-Seidel and uniformisation, on compressed arrays that are built before the clock starts. */
final class PlainSolvers {
    private final boolean[] up;
    private final double[] exits;
    private final DMatrixSparseCSC into;
    private final DMatrixSparseCSC intoFromUp;

    PlainSolvers(Ctmc<Integer> chain, Predicate<Integer> isUp) {
        DMatrixSparseCSC generator = ChainExport.toEjml(chain);
        up = new boolean[generator.numCols];
        exits = new double[up.length];
        for (int state = 0; state < up.length; state++) {
            up[state] = isUp.test(chain.states().get(state));
            exits[state] = -generator.get(state, state);
        }
        into = offDiagonal(generator, from -> true);
        intoFromUp = offDiagonal(generator, from -> up[from]);
    }

    private static DMatrixSparseCSC offDiagonal(DMatrixSparseCSC generator, IntPredicate sources) {
        DMatrixSparseCSC kept = new DMatrixSparseCSC(generator.numRows, generator.numCols, generator.nz_length);
        for (int to = 0; to < generator.numCols; to++) {
            for (int entry = generator.col_idx[to]; entry < generator.col_idx[to + 1]; entry++) {
                if (generator.nz_rows[entry] != to && sources.test(generator.nz_rows[entry])) {
                    kept.nz_rows[kept.nz_length] = generator.nz_rows[entry];
                    kept.nz_values[kept.nz_length++] = generator.nz_values[entry];
                }
            }
            kept.col_idx[to + 1] = kept.nz_length;
        }
        return kept;
    }

    private static double inflow(DMatrixSparseCSC matrix, double[] x, int state) {
        double sum = 0;
        for (int entry = matrix.col_idx[state], end = matrix.col_idx[state + 1]; entry < end; entry++) {
            sum += x[matrix.nz_rows[entry]] * matrix.nz_values[entry];
        }
        return sum;
    }

    /** Sweeps from the uniform distribution until no probability changes by more than 1e-11 of itself. */
    double longRunUnavailability() {
        double[] x = new double[up.length];
        Arrays.fill(x, 1.0 / x.length);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int state = 0; state < x.length; state++) {
                double next = inflow(into, x, state) / exits[state];
                moved |= Math.abs(next - x[state]) > 1e-11 * next;
                x[state] = next;
            }
        }
        return downShare(x) / Arrays.stream(x).sum();
    }

    /** Takes every step up to seven standard deviations past the Poisson mean, with the down states absorbing. */
    double unreliability(double time) {
        double rate = IntStream.range(0, up.length)
                .filter(state -> up[state])
                .mapToDouble(state -> exits[state])
                .max()
                .orElseThrow();
        double[] staying = IntStream.range(0, up.length)
                .mapToDouble(state -> up[state] ? 1 - exits[state] / rate : 1)
                .toArray();
        PoissonDistribution steps = PoissonDistribution.of(rate * time);
        double[] now = new double[up.length];
        double[] next = new double[up.length];
        now[0] = 1;
        double sum = 0;
        for (int step = 0; step < rate * time + 7 * Math.sqrt(rate * time) + 10; step++) {
            sum += steps.probability(step) > 1e-15 ? steps.probability(step) * downShare(now) : 0;
            for (int state = 0; state < now.length; state++) {
                next[state] = now[state] * staying[state] + inflow(intoFromUp, now, state) * (1 / rate);
            }
            double[] spare = now;
            now = next;
            next = spare;
        }
        return sum;
    }

    private double downShare(double[] x) {
        double sum = 0;
        for (int state = 0; state < x.length; state++) {
            sum += up[state] ? 0 : x[state];
        }
        return sum;
    }
}
