package dev.reliability.core.internal;

/** Adds numbers that are held as logarithms. */
public final class LogSum {
    private LogSum() {}

    /** Returns ln Σ exp(logs[i]) without overflow or underflow. */
    public static double of(double... logs) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            largest = Math.max(largest, log);
        }
        if (Double.isInfinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        return largest + Math.log(sum);
    }
}
