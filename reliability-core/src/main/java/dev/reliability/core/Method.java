package dev.reliability.core;

import java.util.Locale;

/** How a figure was obtained. */
public enum Method {
    /** A formula, exact up to rounding. */
    CLOSED_FORM,
    /** Adaptive numerical integration of a formula. */
    QUADRATURE,
    /** Monte Carlo simulation. */
    SIMULATION,
    /** A maximum-likelihood fit to data. */
    MAXIMUM_LIKELIHOOD;

    /** Returns the name in JSON, such as {@code closed-form}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
