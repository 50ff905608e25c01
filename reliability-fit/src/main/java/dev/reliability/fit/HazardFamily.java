package dev.reliability.fit;

/** The curves that can be fitted to observed failure rates. */
public enum HazardFamily {
    /** h(t) = rate. */
    CONSTANT,
    /** h(t) = (shape / scale) · (t / scale)^(shape − 1). */
    POWER_LAW,
    /** h(t) = level / |sin(π · t / life)|^exponent. */
    LIFE_CYCLE,
    /** A bathtub: the sum of a falling and a rising power law. */
    ADDITIVE_WEIBULL;

    int parameters() {
        return switch (this) {
            case CONSTANT -> 1;
            case POWER_LAW -> 2;
            case LIFE_CYCLE -> 3;
            case ADDITIVE_WEIBULL -> 4;
        };
    }
}
