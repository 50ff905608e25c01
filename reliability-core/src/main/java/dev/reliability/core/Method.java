package dev.reliability.core;

import java.util.Locale;

/** How a figure was obtained. */
public enum Method {
    /** A formula, exact up to rounding. */
    CLOSED_FORM,
    /** Adaptive numerical integration of a formula. */
    QUADRATURE,
    /** Subtraction-free elimination of a chain's states, exact up to rounding. */
    ELIMINATION,
    /** Iteration on a chain that is too large to eliminate. */
    ITERATION,
    /** Uniformisation of a chain, with repeated squaring for long times. */
    UNIFORMIZATION,
    /** The embedded chain and the mean stays of a semi-Markov process. */
    TRAJECTORY,
    /** Numerical inversion of a Laplace transform. */
    LAPLACE_INVERSION,
    /** Numerical integration of a differential equation. */
    INTEGRATION,
    /** A least-squares fit to data. */
    LEAST_SQUARES,
    /** A straight line through median ranks on probability paper. */
    RANK_REGRESSION,
    /** The product-limit estimate, or Turnbull's for failures in intervals. */
    KAPLAN_MEIER,
    /** Nelson's estimate of the mean cumulative failures. */
    NELSON,
    /** A search over the values of parameters. */
    SEARCH,
    /** Monte Carlo simulation. */
    SIMULATION,
    /** Simulation that is steered towards rare outages, and weighted back. */
    RARE_EVENT,
    /** A maximum-likelihood fit to data. */
    MAXIMUM_LIKELIHOOD;

    /** Returns the name in JSON, such as {@code closed-form}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
