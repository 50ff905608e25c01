package dev.reliability.fit;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.internal.StandardNormal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A distribution fitted to life data by maximum likelihood. Immutable.
 *
 * <pre>{@code
 * Weibull life = LifeFit.weibull(data).distribution();
 * }</pre>
 *
 * @param <D> the type of the distribution
 */
public final class LifeFit<D extends Distribution> {
    private final D distribution;
    private final Map<String, Estimate> parameters;
    private final double logLikelihood;

    private LifeFit(D distribution, Map<String, Estimate> parameters, double logLikelihood) {
        this.distribution = distribution;
        this.parameters = Collections.unmodifiableMap(parameters);
        this.logLikelihood = logLikelihood;
    }

    /**
     * Fits the two-parameter Weibull to exact failures and suspensions.
     *
     * @throws NoAnswerException if the data have no finite estimate
     */
    public static LifeFit<Weibull> weibull(LifeData data) {
        if (!data.isRightCensoredOnly()) {
            throw new NoAnswerException("only exact failures and suspensions, observed from new, can be fitted");
        }
        double firstFailure = IntStream.range(0, data.rows())
                .filter(data::isExact)
                .mapToDouble(i -> data.lower[i])
                .min()
                .orElseThrow(() -> new NoAnswerException("no finite estimate: no unit failed"));
        if (firstFailure == 0 || Arrays.stream(data.lower).allMatch(time -> time <= firstFailure)) {
            throw new NoAnswerException("no finite estimate: "
                    + (firstFailure == 0 ? "a unit failed at time 0" : "no unit outlived the first failure"));
        }
        WeibullProfile.Solution solution = WeibullProfile.solve(data);
        Map<String, Estimate> parameters = new LinkedHashMap<>();
        parameters.put("shape", positive(solution.shape(), solution.ofShape()));
        parameters.put("scale", positive(solution.scale(), solution.ofScale()));
        return new LifeFit<>(
                Weibull.ofShapeAndScale(solution.shape(), solution.scale()), parameters, solution.logLikelihood());
    }

    private static Estimate positive(double value, double varianceOfLog) {
        double factor = Math.exp(StandardNormal.critical(0.95) * Math.sqrt(varianceOfLog));
        return Estimate.statistical(
                value, Method.MAXIMUM_LIKELIHOOD, value * Math.sqrt(varianceOfLog), value / factor, value * factor);
    }

    /** Returns the fitted distribution. */
    public D distribution() {
        return distribution;
    }

    /** Returns the parameters by name, with their standard errors and 95 % Fisher bounds. */
    public Map<String, Estimate> parameters() {
        return parameters;
    }

    /** Returns the logarithm of the likelihood at the estimate. */
    public double logLikelihood() {
        return logLikelihood;
    }
}
