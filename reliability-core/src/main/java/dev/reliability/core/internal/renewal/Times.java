package dev.reliability.core.internal.renewal;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.numerics.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Means of a time that is cut off, to a few digits. */
public final class Times {
    /** No piece of an integral spans a larger factor than this, so that a long tail is followed. */
    private static final double WIDEST_PIECE = 3;

    private static final int MOST_WIDENINGS = 80;

    private Times() {}

    /** Returns the mean of a time that is cut off at a limit, which may be infinite. */
    public static double meanUpTo(Distribution time, double limit) {
        if (time instanceof Fixed) {
            return Math.min(time.mean(), limit);
        }
        if (time instanceof Exponential) {
            return time.mean() * time.cdf(limit);
        }
        if (limit == Double.POSITIVE_INFINITY || time.survival(limit) == 0) {
            return time.mean();
        }
        double[] cuts = pieces(time, limit);
        double mean = 0;
        for (int i = 1; i < cuts.length; i++) {
            mean += Quadrature.gauss(time::survival, cuts[i - 1], cuts[i]);
        }
        return mean;
    }

    /** Returns roughly how often a time ends, if it starts again at once, within a span that may be infinite. */
    public static double renewalRate(Distribution time, double span) {
        return time.cdf(span) / meanUpTo(time, span);
    }

    /** Returns times from 0 to a finite limit, between which the survival function is smooth. */
    public static double[] pieces(Distribution time, double limit) {
        double median = time.quantile(1 - time.survival(0) / 2);
        DoubleStream widening =
                DoubleStream.iterate(median / 100, t -> t * WIDEST_PIECE).limit(MOST_WIDENINGS);
        return DoubleStream.concat(
                        DoubleStream.concat(Arrays.stream(IntegrationCuts.of(List.of(time))), widening)
                                .filter(t -> t > 0 && t < limit),
                        DoubleStream.of(0, limit))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the share of the mean that lies beyond a limit: the chance that a time in progress is older than that. */
    public static double shareBeyond(Distribution time, double limit) {
        return time.mean() > 0 ? Math.max(0, 1 - meanUpTo(time, limit) / time.mean()) : 0;
    }

    /** Returns the width of the range that holds nine tenths of a time. */
    public static double spread(Distribution time) {
        return time.quantile(0.95) - time.quantile(0.05);
    }

    /** Returns whether a time is fixed or listed. */
    public static boolean isDiscrete(Distribution time) {
        return Arrays.stream(time.breakpoints()).map(time::mass).sum() > 1 - 1e-9;
    }
}
