package dev.reliability.study;

/** Which engine a study uses. */
public enum Engine {
    /** Each figure from the cheapest engine that is exact for it, and the rest by simulation. */
    AUTO,
    /** Formulas. */
    EXACT,
    /** Monte Carlo simulation. */
    SIMULATION
}
