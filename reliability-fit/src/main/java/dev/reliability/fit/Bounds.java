package dev.reliability.fit;

/** How a fit's confidence intervals are found. */
public enum Bounds {
    /** From the curvature of the likelihood, on a scale on which they stay in range. */
    FISHER,
    /** From the profile likelihood: slower, and better when failures are few. */
    LIKELIHOOD_RATIO
}
