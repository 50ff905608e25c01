package dev.reliability.markov.internal.transients;

import dev.reliability.markov.internal.resolvent.Resolvent;
import dev.reliability.markov.internal.solution.MaxNorm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One implicit step, by the series x·exp(Qτ/σ) = Σ Lⱼ(τ)·x·R·(I − R)ʲ in the Laguerre polynomials and the resolvent R
 * (Weeks, 1966). Modes that have died out cost nothing, however fast they are.
 *
 * <p>The partial sums miss the differential equation by a multiple of the next term. So the error is taken from the last
 * term, state by state, as a share of the state's probability plus a little mass. The chain carries both forward without
 * enlarging them. An oscillation that the step is too long for keeps the terms large, so it cannot be damped unnoticed.
 */
final class LaguerreStep {
    /** The length τ of a step, in units of 1/σ. The polynomials grow as exp(τ/2), and rounding errors with them. */
    static final double LENGTH = 8;

    private static final int MOST_TERMS = 40;

    /** About 1 + ∫|L′ⱼ| over the step, which is the error for each unit of the last term. */
    private static final double TAIL = 32;

    /** About the size of the polynomials, by which an error in one term is multiplied. */
    private static final double GAIN = 10;

    /** About the most by which a probability falls in a step, which enlarges an error measured at its start. */
    private static final double DECAY = 8;

    private static final double ROUNDING = 4 * 0x1p-53;
    private static final double[] AT_END = polynomials(LENGTH);

    /** The vectors x·R·(I − R)ʲ. */
    final List<double[]> terms = new ArrayList<>();

    /** The probabilities after the step. */
    final double[] end;

    /** The error of each state is within this share of its probability, but for a total of {@link #slack}. */
    double relativeError;

    double slack;

    private final double[] start;
    private final double tolerance;
    private final double floor;

    private LaguerreStep(double[] start, double tolerance, double floor) {
        this.start = start;
        this.tolerance = tolerance;
        this.floor = floor;
        end = new double[start.length];
    }

    /** Takes a step in which each state errs by about a share of itself plus a floor, unless it is too long for that. */
    static Optional<LaguerreStep> of(Resolvent resolvent, double[] start, double tolerance, double floor) {
        LaguerreStep step = new LaguerreStep(start, tolerance, floor);
        return step.take(resolvent) ? Optional.of(step) : Optional.empty();
    }

    private boolean take(Resolvent resolvent) {
        double[] scale = new double[start.length];
        for (int state = 0; state < scale.length; state++) {
            scale[state] = start[state] + floor / (4 * tolerance);
        }
        if (!resolvent.measureAgainst(scale)) {
            return false;
        }
        double solved = resolvent.isExact() ? 0 : tolerance / (GAIN * MOST_TERMS * DECAY);
        double[] rest = start.clone();
        while (terms.size() < MOST_TERMS) {
            // Probabilities change little in a time of 1/σ, so they are a good guess at the first term.
            double[] term = terms.isEmpty() ? start.clone() : new double[start.length];
            if (!resolvent.apply(rest, term, solved)) {
                return false;
            }
            if (add(term, rest)) {
                measureError(scale, GAIN * terms.size() * solved);
                return relativeError <= 10 * tolerance;
            }
        }
        return false;
    }

    /** Adds a term, and returns whether it is small enough to be the last. */
    private boolean add(double[] term, double[] rest) {
        double weight = AT_END[terms.size()];
        terms.add(term);
        boolean small = true;
        for (int state = 0; state < term.length; state++) {
            rest[state] -= term[state];
            end[state] += weight * term[state];
            small = small && TAIL * Math.abs(term[state]) <= tolerance * least(state) + floor / 2;
        }
        return small;
    }

    private double least(int state) {
        return Math.max(0, Math.min(start[state], end[state]));
    }

    private void measureError(double[] scale, double ofSolutions) {
        double[] errors = new double[start.length];
        for (int j = 0; j < terms.size(); j++) {
            double[] term = terms.get(j);
            double weight = ROUNDING * (Math.abs(AT_END[j]) + 1) + (j == terms.size() - 1 ? TAIL : 0);
            for (int state = 0; state < errors.length; state++) {
                errors[state] += weight * Math.abs(term[state]);
            }
        }
        for (int state = 0; state < errors.length; state++) {
            errors[state] += ofSolutions * scale[state];
            if (!(errors[state] <= floor)) {
                relativeError = MaxNorm.max(relativeError, (errors[state] - floor) / least(state));
            }
        }
        for (int state = 0; state < errors.length; state++) {
            // No more than the floor is left over, except by rounding in this difference.
            slack += Math.min(floor, Math.max(0, errors[state] - relativeError * least(state)));
            end[state] = Math.max(0, end[state]);
        }
    }

    /** Returns the sum at a point τ of the step, given the terms or any linear observations of them. */
    static double[] at(double tau, List<double[]> terms) {
        return combine(polynomials(tau), terms);
    }

    /** Returns the integral of the probabilities over τ, from the start of the step up to a point. */
    double[] integralTo(double tau) {
        double[] weights = polynomials(tau);
        for (int j = 0; j < MOST_TERMS; j++) {
            weights[j] -= weights[j + 1];
        }
        return combine(weights, terms);
    }

    /** The true sum is not negative, so cutting it off at 0 only lessens the error. */
    private static double[] combine(double[] weights, List<double[]> vectors) {
        double[] sum = new double[vectors.get(0).length];
        for (int j = 0; j < vectors.size(); j++) {
            double[] vector = vectors.get(j);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weights[j] * vector[i];
            }
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] = Math.max(0, sum[i]);
        }
        return sum;
    }

    private static double[] polynomials(double tau) {
        double[] values = new double[MOST_TERMS + 1];
        values[0] = 1;
        values[1] = 1 - tau;
        for (int j = 1; j < MOST_TERMS; j++) {
            values[j + 1] = ((2 * j + 1 - tau) * values[j] - j * values[j - 1]) / (j + 1);
        }
        return values;
    }
}
