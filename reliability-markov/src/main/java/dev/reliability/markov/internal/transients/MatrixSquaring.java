package dev.reliability.markov.internal.transients;

import dev.reliability.core.Method;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Probabilities over very long times for a small chain, by squaring the matrix of one short step. All entries are
 * non-negative, and each row is scaled back to a sum of 1, so rounding cannot compound as it does in a matrix
 * exponential. Every time is put together from the same powers, by its binary digits.
 */
final class MatrixSquaring {
    static final int MOST_STATES = 2000;

    private MatrixSquaring() {}

    /** Returns roughly how many multiplications it takes. */
    static double work(RateMatrix rates, int times, double steps) {
        double n = rates.size();
        double ofPowers = (n / 2 + times) * n * n * Math.log(2 + steps) / Math.log(2);
        double ofFirstStep = PoissonWeights.span(1) * (n + times) * (n + rates.entries());
        return ofPowers + ofFirstStep;
    }

    static TransientSolution run(
            Uniformization chain, double[] start, double[] times, double horizon, UnaryOperator<double[]> observe) {
        int size = start.length;
        // A power of two, so that the remainders are exact, and so short that it holds less than one jump on average.
        double step = Math.scalb(1.0, -Math.getExponent(chain.rate) - 1);
        DMatrixRMaj power = transitionMatrix(chain, size, step);
        // The part of each time below one step comes first, by uniformization.
        double[] shortTimes = Arrays.stream(times).map(t -> t % step).toArray();
        TransientSolution remainders = chain.brief(start, shortTimes, horizon % step, UnaryOperator.identity());
        double[][] atTimes = remainders.atTimes;
        // The time in each state, from the start: over the digits of the horizon done so far, and over one span.
        double[] spent = scaled(remainders.mean.values, horizon % step);
        double[] spentInSpan =
                scaled(chain.brief(start, new double[0], step, UnaryOperator.identity()).mean.values, step);
        double end = Arrays.stream(times).reduce(horizon, Math::max);
        for (double span = step; span <= end; span *= 2) {
            Checks.notInterrupted();
            for (int i = 0; i < times.length; i++) {
                if (hasDigit(times[i], span)) {
                    atTimes[i] = after(atTimes[i], power, new double[size]);
                }
            }
            if (hasDigit(horizon, span)) {
                spent = after(spent, power, spentInSpan);
            }
            spentInSpan = after(spentInSpan, power, spentInSpan);
            if (2 * span <= end) {
                power = squared(power);
            }
        }
        double[] mean = horizon > 0 ? spent : remainders.mean.values;
        StateVector.normalise(mean);
        return new TransientSolution(
                Stream.of(atTimes).map(observe).toArray(double[][]::new),
                new StateVector(mean, Accuracy.exact(Method.UNIFORMIZATION)));
    }

    /** Returns whether a power of two is among the binary digits of a time. */
    private static boolean hasDigit(double time, double span) {
        return time % (2 * span) >= span;
    }

    private static double[] scaled(double[] shares, double length) {
        return Arrays.stream(shares).map(share -> share * length).toArray();
    }

    private static DMatrixRMaj transitionMatrix(Uniformization chain, int size, double time) {
        double[][] rows = new double[size][];
        for (int from = 0; from < size; from++) {
            rows[from] = chain.brief(
                            TransientSolver.certain(size, from), new double[] {time}, 0, UnaryOperator.identity())
                    .atTimes[0];
        }
        return new DMatrixRMaj(rows);
    }

    /** Returns {@code vector · power + added}. */
    private static double[] after(double[] vector, DMatrixRMaj power, double[] added) {
        DMatrixRMaj result = DMatrixRMaj.wrap(added.length, 1, added.clone());
        CommonOps_DDRM.multAddTransA(power, DMatrixRMaj.wrap(vector.length, 1, vector), result);
        return result.data;
    }

    private static DMatrixRMaj squared(DMatrixRMaj power) {
        DMatrixRMaj square = CommonOps_DDRM.mult(power, power, null);
        CommonOps_DDRM.divideRows(CommonOps_DDRM.sumRows(square, null).data, square);
        Arrays.setAll(square.data, i -> square.data[i] < Double.MIN_NORMAL ? 0 : square.data[i]);
        return square;
    }
}
