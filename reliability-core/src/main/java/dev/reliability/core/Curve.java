package dev.reliability.core;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A figure at several times, in the order in which the times were asked for.
 *
 * @param times the times
 * @param estimates the figure at each of them
 */
public record Curve(List<Double> times, List<Estimate> estimates) {
    /** Copies the lists, which must be equally long. */
    public Curve {
        times = List.copyOf(times);
        estimates = List.copyOf(estimates);
        if (times.size() != estimates.size()) {
            throw new IllegalArgumentException(
                    "a curve needs one estimate per time, but has " + estimates.size() + " for " + times.size());
        }
    }

    /** Returns the curve whose figure at {@code times.get(i)} is {@code estimate.apply(i)}. */
    public static Curve of(List<Double> times, IntFunction<Estimate> estimate) {
        return new Curve(
                times, IntStream.range(0, times.size()).mapToObj(estimate).toList());
    }

    /** Returns the figure at one of the curve's times; it never interpolates. */
    public Estimate at(double time) {
        int index = times.indexOf(time);
        if (index < 0) {
            throw new IllegalArgumentException("time is " + time + ", but must be one of " + times);
        }
        return estimates.get(index);
    }
}
