package dev.reliability.markov.internal;

import dev.reliability.core.Estimate;

/** What a chain does over time: some observations at each time, and the mean probabilities over a horizon. */
public final class Course {
    /** The observations at each time. */
    public final double[][] atTimes;

    /** The share of the horizon spent in each state; without a horizon, the start. */
    public final Solution mean;

    Course(double[][] atTimes, Solution mean) {
        this.atTimes = atTimes;
        this.mean = mean;
    }

    /** Returns an observation at a time, as a probability. */
    public Estimate probability(int time, int observation) {
        return mean.accuracy.of(atTimes[time][observation]).within(0, 1);
    }
}
