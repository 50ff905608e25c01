package dev.reliability.markov.internal.resolvent;

import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * The map b ↦ σ·b·(σI − Q)⁻¹, which takes probabilities to those after an exponential time of rate σ. It is solved by
 * elimination if the fill is small, and otherwise by iteration with incomplete factors M. Errors are measured against a
 * scale for each state, so that small probabilities keep their digits.
 */
public final class Resolvent {
    private static final double ROUNDING = 0x1p-53;
    private static final int MOST_REFINEMENTS = 6;

    // What the factors may take, for each state and transition of the chain.
    private static final double EXACT_ENTRIES = 12;
    private static final double EXACT_WORK = 400;
    private static final double INCOMPLETE_ENTRIES = 4;
    private static final double INCOMPLETE_WORK = 60;

    /** A limit on memory, of about 250 MB. */
    private static final double MOST_ENTRIES = 1e7;

    /** Fill this much slower than σ hardly slows the iteration. */
    private static final double HARMLESS = 1e-3;

    /** With σ below this share of the fastest rate, an iteration that fails does so by rounding, and will again. */
    private static final double TOO_STIFF = 1e-8;

    /** What complete factors may take once the iteration is of no use. */
    private static final double LAST_RESORT_WORK = 2e9;

    private final RateMatrix rates;
    private final RateMatrix incoming;
    private final double[] exitRates;
    private final WorkMeter meter;
    private final ConjugateResiduals iteration;
    private final double[] scale;
    private final double[] residual;
    private final double[] correction;
    private final double[] scratch;

    private IncompleteElimination factors;
    private double shift;
    private boolean mayBeExact = true;
    private boolean lastResort;
    private boolean stalled;

    /** The highest threshold at which the factors have not fitted. */
    private double tooFine;

    /** How many times larger than its preconditioned residual an error can be, both against the scale. */
    private double amplification = 1;

    /** Takes a chain, best in breadth-first order, and the first rate σ. */
    public Resolvent(RateMatrix rates, double shift, WorkMeter meter) {
        this.rates = rates;
        this.meter = meter;
        this.shift = shift;
        incoming = rates.transposed();
        exitRates = rates.exitRates();
        iteration = new ConjugateResiduals(rates.size(), meter);
        scale = new double[rates.size()];
        residual = new double[rates.size()];
        correction = new double[rates.size()];
        scratch = new double[rates.size()];
        factors = factor();
    }

    /** Returns the rate σ. */
    public double shift() {
        return shift;
    }

    /** Changes the rate σ. */
    public void shiftTo(double rate) {
        shift = rate;
        stalled = false;
        factors = factor();
    }

    /** Returns whether the iteration has failed because σ is too small against the fastest rate. */
    public boolean hasStalled() {
        return stalled;
    }

    /** Changes from iteration to elimination, even with much fill, and returns whether it did. It tries only once. */
    public boolean eliminateInstead() {
        if (lastResort) {
            return false;
        }
        lastResort = true;
        Optional<IncompleteElimination> found = completeFactors();
        mayBeExact = found.isPresent();
        stalled = stalled && !mayBeExact;
        factors = found.orElse(factors);
        return mayBeExact;
    }

    /** Returns whether each new σ takes factors with much fill. */
    public boolean isCostlyToShift() {
        return lastResort && mayBeExact;
    }

    private Optional<IncompleteElimination> completeFactors() {
        return lastResort
                ? IncompleteElimination.of(rates, shift, 0, MOST_ENTRIES, LAST_RESORT_WORK, meter)
                : factor(0, EXACT_ENTRIES, EXACT_WORK);
    }

    /** Passes on whether an iteration has succeeded, and notes if it has stalled. */
    private boolean noted(boolean solved) {
        stalled = !solved && !meter.isSpent() && shift < TOO_STIFF * ConjugateResiduals.largest(exitRates);
        return solved;
    }

    /** Drops more and more until the factors fit, as they do at the latest when no fill is left. */
    private IncompleteElimination factor() {
        Optional<IncompleteElimination> found = mayBeExact ? completeFactors() : Optional.empty();
        mayBeExact = found.isPresent();
        double fastest = ConjugateResiduals.largest(exitRates);
        while (found.isEmpty()) {
            double threshold = Math.max(HARMLESS * shift, 4 * tooFine);
            if (threshold > fastest) {
                double any = Double.POSITIVE_INFINITY;
                return IncompleteElimination.of(rates, shift, any, any, any, meter)
                        .orElseThrow();
            }
            found = factor(threshold, INCOMPLETE_ENTRIES, INCOMPLETE_WORK);
            tooFine = found.isEmpty() ? threshold : tooFine;
        }
        return found.get();
    }

    private Optional<IncompleteElimination> factor(double threshold, double entries, double work) {
        double size = rates.size() + rates.entries();
        return IncompleteElimination.of(
                rates, shift, threshold, Math.min(MOST_ENTRIES, entries * size), work * size, meter);
    }

    /** Returns whether the solutions err by rounding alone. */
    public boolean isExact() {
        return factors.isExact();
    }

    /**
     * Sets the scale of each state, which is above 0, and returns whether errors can be bounded against it. The
     * preconditioned operator G has a non-negative inverse. So if G·u ≥ 1/2, no error exceeds 2·max(u) times the largest
     * residual, however slowly a plain iteration would creep.
     */
    public boolean measureAgainst(double[] scales) {
        if (isExact()) {
            return true;
        }
        System.arraycopy(scales, 0, scale, 0, scale.length);
        Arrays.fill(residual, 1);
        boolean solved = iteration.solve(this::precondition, residual, correction, 0.5);
        amplification = 2 * ConjugateResiduals.largest(correction);
        return noted(solved && amplification * ROUNDING < 1e-3);
    }

    /** Improves a guess at the image of a vector, and returns whether it has come within a share of the scale. */
    public boolean apply(double[] vector, double[] image, double tolerance) {
        if (isExact()) {
            for (int state = 0; state < image.length; state++) {
                image[state] = shift * vector[state];
            }
            factors.solve(image);
            meter.spend(factors.entries());
            return true;
        }
        return noted(refine(vector, image, tolerance));
    }

    private boolean refine(double[] vector, double[] image, double tolerance) {
        for (int refinement = 0; refinement < MOST_REFINEMENTS; refinement++) {
            findResidual(vector, image);
            // The iteration rounds large flows that almost cancel, which limits what one pass can gain.
            double reachable = 4 * ROUNDING * amplification * ConjugateResiduals.largest(residual);
            double aim = Math.max(tolerance / amplification, reachable);
            if (!iteration.solve(this::precondition, residual, correction, aim)) {
                return false;
            }
            for (int state = 0; state < image.length; state++) {
                image[state] += correction[state] * scale[state];
            }
            if (aim > reachable) {
                return true;
            }
        }
        return false;
    }

    /** Applies G: σI − Q and then M⁻¹, to a vector in units of the scale. */
    private void precondition(double[] vector, double[] image) {
        for (int state = 0; state < scale.length; state++) {
            scratch[state] = vector[state] * scale[state];
        }
        for (int state = 0; state < scale.length; state++) {
            double net = scratch[state] * (shift + exitRates[state]);
            for (int entry = incoming.rowStarts[state], end = incoming.rowStarts[state + 1]; entry != end; entry++) {
                net -= scratch[incoming.columns[entry]] * incoming.values[entry];
            }
            image[state] = net;
        }
        solveToScale(image);
    }

    /**
     * Each flow is rounded once, and then leaves one state and enters another exactly. That is like a change in the last
     * digit of a rate, whereas a rounded sum of fast flows would be a leak as large as a slow rate.
     */
    private void findResidual(double[] vector, double[] image) {
        for (int state = 0; state < scale.length; state++) {
            residual[state] = shift * (vector[state] - image[state]);
            scratch[state] = 0;
        }
        for (int state = 0; state < scale.length; state++) {
            if (image[state] != 0) {
                for (int entry = rates.rowStarts[state], end = rates.rowStarts[state + 1]; entry != end; entry++) {
                    double flow = image[state] * rates.values[entry];
                    addExactly(state, -flow);
                    addExactly(rates.columns[entry], flow);
                }
            }
        }
        for (int state = 0; state < scale.length; state++) {
            residual[state] += scratch[state];
        }
        solveToScale(residual);
    }

    /** Knuth's two-sum, which keeps what the addition rounds off. */
    private void addExactly(int state, double flow) {
        double sum = residual[state] + flow;
        double added = sum - residual[state];
        scratch[state] += (residual[state] - (sum - added)) + (flow - added);
        residual[state] = sum;
    }

    private void solveToScale(double[] vector) {
        factors.solve(vector);
        for (int state = 0; state < scale.length; state++) {
            vector[state] /= scale[state];
        }
        meter.spend(factors.entries() + rates.entries() + 3.0 * scale.length);
    }
}
