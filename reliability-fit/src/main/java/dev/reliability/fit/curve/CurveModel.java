package dev.reliability.fit.curve;

/** A curve to fit. */
@FunctionalInterface
public interface CurveModel {
    /** Returns its value at the inputs of one observation, for parameters in the order of their declaration. */
    Dual at(double[] x, Dual[] parameters);
}
