package dev.reliability.study;

/** Which engine a study uses. */
public enum Engine {
    /** Each figure from the cheapest engine that is exact for it, and the rest by simulation. */
    AUTO,
    /** Formulas. */
    EXACT,
    /** Markov chains, and the trajectory method for semi-Markov processes. */
    MARKOV,
    /** Monte Carlo simulation. */
    SIMULATION
}
