package dev.reliability.fit;

/** The distributions that can be fitted to life data by maximum likelihood. */
public enum LifeFamily {
    /** With the parameter {@code mean}. */
    EXPONENTIAL,
    /** With {@code shape} and {@code scale}. */
    WEIBULL,
    /** With {@code mu} and {@code sigma}. */
    LOGNORMAL,
    /** With {@code shape} and {@code scale}. */
    GAMMA,
    /** With {@code shape} and {@code scale}. */
    LOGLOGISTIC,
    /** The normalised alpha law, with {@code alpha} and {@code beta}. */
    ALPHA,
    /** The Weibull with a {@code location} of 0 or more too. */
    WEIBULL3
}
