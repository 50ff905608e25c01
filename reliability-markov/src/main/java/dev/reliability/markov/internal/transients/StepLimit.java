package dev.reliability.markov.internal.transients;

import dev.reliability.markov.internal.chain.RateMatrix;

/** How long uniformization may go on in the hope of stopping early. It serves one run. */
final class StepLimit {
    private static final long FIRST_FORECAST = 500;

    /** A forecast is rough, so it must be this many times the limit to count. */
    private static final double MARGIN = 3;

    private final double most;

    /** The steps that may be taken whatever the forecast. */
    private final double patience;

    private long lastStep;
    private double lastGap = Double.POSITIVE_INFINITY;
    private boolean hopeless;
    private double taken;
    private double mostWorkPerStep = Double.POSITIVE_INFINITY;

    private StepLimit(double most, double patience) {
        this.most = most;
        this.patience = patience;
    }

    static StepLimit of(double most) {
        return new StepLimit(most, most);
    }

    /** Returns a limit that also ends a run as soon as it is closing in too slowly, when another method is at hand. */
    static StepLimit whileClosingIn(double most) {
        return whileClosingIn(most, 0);
    }

    /** The same after some steps, since a chain that has far to go shows no progress until it is nearly there. */
    static StepLimit whileClosingIn(double most, double patience) {
        return new StepLimit(most, patience);
    }

    /** Returns roughly the multiplications of one step. */
    static double workPerStep(RateMatrix rates) {
        return 20.0 + 2 * rates.size() + rates.entries();
    }

    /** Returns whether the run may go up to a step, and if so counts it as taken. */
    boolean allows(double step) {
        boolean allowed = step <= most && (step <= patience || !hopeless);
        taken = allowed ? Math.max(taken, step) : taken;
        return allowed;
    }

    /** Notes that the run steps through only a part of the chain. */
    void appliesTo(RateMatrix part) {
        mostWorkPerStep = workPerStep(part);
    }

    /** Returns the multiplications that the run took, given those for a step of the whole chain. */
    double work(double workPerStep) {
        return taken * Math.min(workPerStep, mostWorkPerStep);
    }

    /** Takes how many times too far from stopping the run is, and extrapolates that each time the steps have doubled. */
    void report(long step, double gap) {
        if (step >= Math.max(FIRST_FORECAST, 2 * lastStep)) {
            double decayPerStep = Math.log(lastGap / gap) / (double) (step - lastStep);
            hopeless = lastStep > 0 && gap > 1 && !(Math.log(gap) < decayPerStep * MARGIN * most);
            lastStep = step;
            lastGap = gap;
        }
    }
}
