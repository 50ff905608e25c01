package dev.reliability.fit;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.distribution.Weibull;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a known Weibull shape says when nothing has failed. The value is the usual Weibayes one, which assumes that the
 * first failure is imminent; the lower bound is one-sided, and there is no upper one.
 */
record ZeroFailures(double shape, double scale, double confidence) {
    static double scale(LifeData data, double shape) {
        double longest = data.lastSurvival();
        double exposure = IntStream.range(0, data.rows())
                .mapToDouble(row -> data.count[row]
                        * (Math.pow(data.lower[row] / longest, shape) - Math.pow(data.entry[row] / longest, shape)))
                .sum();
        if (!(exposure > 0)) {
            throw Estimator.none("no unit has run for any time");
        }
        return longest * Math.pow(exposure, 1 / shape);
    }

    /** Returns a figure that grows with the scale, up to a limit. */
    Estimate of(ToDoubleFunction<Weibull> figure, double limit) {
        double value = figure.applyAsDouble(Weibull.ofShapeAndScale(shape, scale));
        double lower = figure.applyAsDouble(
                Weibull.ofShapeAndScale(shape, scale * Math.pow(-Math.log1p(-confidence), -1 / shape)));
        return Estimate.statistical(
                value, Method.MAXIMUM_LIKELIHOOD, Double.POSITIVE_INFINITY, Math.min(value, lower), limit);
    }
}
