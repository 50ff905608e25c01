package dev.reliability.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The point of greatest likelihood. Never changed after construction. */
final class Optimum {
    final double[] point;
    final double logLikelihood;

    /** Directions of one standard error each, in which the estimates are uncorrelated. */
    final double[][] axes;

    Optimum(double[] point, double logLikelihood, double[][] axes) {
        this.point = point;
        this.logLikelihood = logLikelihood;
        this.axes = axes;
    }

    static Optimum of(WeibullProfile.Solution solution) {
        double ofShape = Math.sqrt(solution.ofShape());
        double along = solution.covariance() / ofShape;
        return new Optimum(
                new double[] {solution.logScale(), Math.log(solution.shape())},
                solution.logLikelihood(),
                new double[][] {{along, ofShape}, {Math.sqrt(Math.max(0, solution.ofScale() - along * along)), 0}});
    }

    static double[] moved(double[] point, double[] direction, double distance) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> point[i] + distance * direction[i])
                .toArray();
    }

    double standardError(int coordinate) {
        return Math.sqrt(Stream.of(axes)
                .mapToDouble(axis -> axis[coordinate] * axis[coordinate])
                .sum());
    }

    /** Returns the standard error of any smooth figure, by the delta method. */
    double standardError(ToDoubleFunction<double[]> figure) {
        double error = 0;
        for (double[] axis : axes) {
            double step =
                    1e-3 / Math.max(1, Arrays.stream(axis).map(Math::abs).max().orElseThrow());
            DoubleUnaryOperator across =
                    h -> figure.applyAsDouble(moved(point, axis, h)) - figure.applyAsDouble(moved(point, axis, -h));
            error = Math.hypot(error, (8 * across.applyAsDouble(step) - across.applyAsDouble(2 * step)) / (12 * step));
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
}
