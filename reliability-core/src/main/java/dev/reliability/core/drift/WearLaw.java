package dev.reliability.core.drift;

/** How fast the part of a machine's error that adjusting cannot remove grows. */
@FunctionalInterface
public interface WearLaw {
    /** Returns the rate of wear, 0 or more, at a total error and a time since the last overhaul. */
    double rate(double error, double time);
}
