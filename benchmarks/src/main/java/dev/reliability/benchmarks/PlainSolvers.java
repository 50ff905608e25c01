package dev.reliability.benchmarks;

import dev.reliability.core.Measure;
import dev.reliability.markov.ChainExport;
import dev.reliability.markov.Ctmc;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.ejml.data.DMatrixSparseCSC;

/** The baselines: textbook Gauss-Seidel and uniformisation, on compressed arrays that are built before the clock starts. */
final class PlainSolvers {
    private final boolean[] up;
    private final double[] exits;
    private final double[] costs;
    private final double[] failureRates;
    private final DMatrixSparseCSC into;
    private final DMatrixSparseCSC intoFromUp;

    PlainSolvers(Ctmc<Integer> chain, Predicate<Integer> isUp, ToDoubleFunction<Integer> cost) {
        DMatrixSparseCSC generator = ChainExport.toEjml(chain);
        up = new boolean[generator.numCols];
        exits = new double[up.length];
        for (int state = 0; state < up.length; state++) {
            up[state] = isUp.test(chain.states().get(state));
            exits[state] = -generator.get(state, state);
        }
        into = offDiagonal(generator, from -> true);
        intoFromUp = offDiagonal(generator, from -> up[from]);
        costs = chain.states().stream().mapToDouble(cost).toArray();
        failureRates = new double[up.length];
        for (int to = 0; to < up.length; to++) {
            for (int entry = intoFromUp.col_idx[to]; entry < intoFromUp.col_idx[to + 1]; entry++) {
                failureRates[intoFromUp.nz_rows[entry]] += up[to] ? 0 : intoFromUp.nz_values[entry];
            }
        }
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

    double longRunUnavailability() {
        double[] x = longRun();
        return downShare(x) / Arrays.stream(x).sum();
    }

    /** Sweeps from the uniform distribution until no probability changes by more than 1e-11 of itself. */
    private double[] longRun() {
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
        return x;
    }

    /** Sweeps the up states in the same way, with each failure leading back to the start. */
    private double meanTimeToFailure() {
        double[] x = new double[up.length];
        Arrays.setAll(x, state -> up[state] ? 1.0 / x.length : 0);
        for (boolean moved = true; moved; ) {
            moved = false;
            double restarts = dot(x, failureRates);
            for (int state = 0; state < x.length; state++) {
                if (up[state]) {
                    double next = (inflow(intoFromUp, x, state) + (state == 0 ? restarts : 0)) / exits[state];
                    moved |= Math.abs(next - x[state]) > 1e-11 * next;
                    x[state] = next;
                }
            }
        }
        return Arrays.stream(x).sum() / dot(x, failureRates);
    }

    /** Returns the figures that do not need the point availability. */
    Map<Measure, Double> longRunAndReliability(double time) {
        double[] x = longRun();
        double total = Arrays.stream(x).sum();
        return Map.of(
                Measure.STEADY_UNAVAILABILITY, downShare(x) / total,
                Measure.FAILURE_FREQUENCY, dot(x, failureRates) / total,
                Measure.COST_RATE, dot(x, costs) / total,
                Measure.MTTF, meanTimeToFailure(),
                Measure.UNRELIABILITY, unreliability(time));
    }

    /** Returns the unavailability at a time, and if that is also a horizon the means up to it, from the same pass. */
    Map<Measure, Double> availability(double time, boolean isHorizon) {
        double[] spent = new double[isHorizon ? up.length : 0];
        double unavailability = uniformise(into, state -> true, time, spent);
        return isHorizon
                ? Map.of(
                        Measure.UNAVAILABILITY,
                        unavailability,
                        Measure.MEAN_UNAVAILABILITY,
                        downShare(spent) / time,
                        Measure.SYSTEM_FAILURES,
                        dot(spent, failureRates),
                        Measure.MEAN_COST_RATE,
                        dot(spent, costs) / time)
                : Map.of(Measure.UNAVAILABILITY, unavailability);
    }

    double unreliability(double time) {
        return uniformise(intoFromUp, state -> up[state], time, new double[0]);
    }

    /**
     * Takes every step up to seven standard deviations past the Poisson mean, and returns the probability of being down.
     *
     * @param moving the states that are not absorbing
     * @param spent receives the time spent in each state, unless it is empty
     */
    private double uniformise(DMatrixSparseCSC matrix, IntPredicate moving, double time, double[] spent) {
        double rate = IntStream.range(0, up.length)
                .filter(moving)
                .mapToDouble(state -> exits[state])
                .max()
                .orElseThrow();
        double[] staying = IntStream.range(0, up.length)
                .mapToDouble(state -> moving.test(state) ? 1 - exits[state] / rate : 1)
                .toArray();
        PoissonDistribution steps = PoissonDistribution.of(rate * time);
        double[] now = new double[up.length];
        double[] next = new double[up.length];
        now[0] = 1;
        double sum = 0;
        double later = 1;
        for (int step = 0; step < rate * time + 7 * Math.sqrt(rate * time) + 10; step++) {
            double weight = steps.probability(step);
            sum += weight > 1e-15 ? weight * downShare(now) : 0;
            later -= weight;
            for (int state = 0; state < spent.length; state++) {
                spent[state] += later / rate * now[state];
            }
            for (int state = 0; state < now.length; state++) {
                next[state] = now[state] * staying[state] + inflow(matrix, now, state) * (1 / rate);
            }
            double[] spare = now;
            now = next;
            next = spare;
        }
        return sum;
    }

    private static double dot(double[] x, double[] weights) {
        double sum = 0;
        for (int state = 0; state < x.length; state++) {
            sum += x[state] * weights[state];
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
