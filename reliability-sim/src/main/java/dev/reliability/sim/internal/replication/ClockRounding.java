package dev.reliability.sim.internal.replication;

import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.text.Words;
import java.util.Collection;

/**
 * What a clock that counts from 0 loses of a very short time late in a replication.
 *
 * @param shortest the shortest usual length of any time that takes time
 * @param precision the share of its reading by which the clock can be out
 */
public record ClockRounding(double shortest, double precision) {
    /** That of a loop which adds up the stays themselves. */
    public static final ClockRounding NONE = new ClockRounding(Double.POSITIVE_INFINITY, Double.MIN_NORMAL);

    /** A share of the shortest time that may be lost without a word, and one that calls for a warning. */
    private static final double HARMLESS = 1e-5;

    private static final double HARMFUL = 0.02;

    /** Takes whether several units can stop at one instant, whose short jobs could then end in the wrong order. */
    public static ClockRounding of(Collection<Distribution> times, boolean simultaneous) {
        double shortest = times.stream()
                .filter(time -> time.survival(0) > 0)
                .mapToDouble(time -> time.inverseCumulativeHazard(time.cumulativeHazard(0) + 2))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new ClockRounding(shortest, simultaneous ? EventLimits.SAME_INSTANT - 1 : Math.ulp(1.0));
    }

    /** Returns the longest replication that loses no more than a thousandth of the shortest time. */
    public double longestRun() {
        return 1e-3 * shortest / precision;
    }

    /** Returns the most that the share of the time down can be out by, given the outages in a unit of time. */
    public double biasOfDownShare(double end, double outageRate) {
        return precision * end > HARMLESS * shortest ? precision * end * outageRate : 0;
    }

    /** Warns if rounding may be a good part of the share of the time up or down. */
    public void warnIfHarmful(Results.Builder results, double end, double outageRate, Estimate down) {
        double smaller = Math.min(down.value(), 1 - down.value());
        if (precision * end > HARMFUL * shortest && !(biasOfDownShare(end, outageRate) < HARMFUL * smaller)) {
            results.warn("Times of about " + Words.brief(shortest) + " are too short for the simulator's clock at time "
                    + Words.brief(end) + ", so its figures of down time may be far out.");
        }
    }
}
