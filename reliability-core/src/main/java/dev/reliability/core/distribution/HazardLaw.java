package dev.reliability.core.distribution;

import dev.reliability.core.internal.numerics.Roots;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.internal.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The base of the built-in laws. It derives both tails from the cumulative hazard, handles the edges of the domain
 * once, and makes laws with equal parameters equal.
 */
abstract class HazardLaw implements Distribution {
    private static final long serialVersionUID = 2354401760803018896L;

    /** Returns H(t) for a finite t of 0 or more. */
    abstract double cumulativeHazardAt(double t);

    /** Returns h(t) for t of 0 or more. */
    abstract double hazardAt(double t);

    /** Returns the values that tell this law from others of its class. */
    abstract List<?> parameters();

    /** Turns −0.0 into 0.0, from which it differs as a boxed number and as a divisor. */
    static double zeroUnsigned(double number) {
        return number + 0.0;
    }

    /** Returns the names of those values, where they have any. */
    List<String> parameterNames() {
        return List.of();
    }

    /** Returns ln f(t) for a finite t of 0 or more. */
    double logDensityAt(double t) {
        // f = h · exp(−H).
        double cumulative = cumulativeHazardAt(t);
        // Beside so large an H the logarithm of h is nothing, and h itself may overflow.
        return cumulative > 1e100 ? -cumulative : Math.log(hazardAt(t)) - cumulative;
    }

    /** Returns the least t with H(t) ≥ h, for a finite h above 0. */
    double timeAt(double h) {
        return Roots.least(t -> cumulativeHazardAt(t) >= h);
    }

    /** Returns the least time possible. */
    double least() {
        return 0;
    }

    /** Returns the greatest time possible. */
    double greatest() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double cumulativeHazard(double t) {
        if (Checks.number("t", t) < 0) {
            return 0;
        }
        return t == Double.POSITIVE_INFINITY ? t : cumulativeHazardAt(zeroUnsigned(t));
    }

    @Override
    public double hazard(double t) {
        return Checks.number("t", t) < 0 ? 0 : hazardAt(Math.min(zeroUnsigned(t), Double.MAX_VALUE));
    }

    @Override
    public double logDensity(double t) {
        return Checks.number("t", t) < 0 || t == Double.POSITIVE_INFINITY
                ? Double.NEGATIVE_INFINITY
                : logDensityAt(zeroUnsigned(t));
    }

    @Override
    public double density(double t) {
        return Math.exp(logDensity(t));
    }

    @Override
    public double cdf(double t) {
        return -Math.expm1(-cumulativeHazard(t));
    }

    @Override
    public double survival(double t) {
        return Math.exp(-cumulativeHazard(t));
    }

    @Override
    public double inverseCumulativeHazard(double h) {
        if (Checks.require(h >= 0, "h", h, "0 or more") == 0) {
            return least();
        }
        return h == Double.POSITIVE_INFINITY ? greatest() : timeAt(h);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HazardLaw that
                && getClass() == that.getClass()
                && parameters().equals(that.parameters());
    }

    @Override
    public int hashCode() {
        return parameters().hashCode();
    }

    @Override
    public String toString() {
        List<?> values = parameters();
        List<String> names = parameterNames();
        List<Integer> shown =
                IntStream.range(0, Math.min(100, values.size())).boxed().toList();
        String listed = Words.list(shown, i -> (i < names.size() ? names.get(i) + " " : "") + describe(values.get(i)));
        return Words.bounded(getClass().getSimpleName() + "(" + listed + ")");
    }

    private static String describe(Object parameter) {
        if (parameter instanceof List<?> list) {
            return "[" + Words.list(list, String::valueOf) + "]";
        }
        return parameter instanceof Double number ? Words.brief(number) : parameter.toString();
    }
}
