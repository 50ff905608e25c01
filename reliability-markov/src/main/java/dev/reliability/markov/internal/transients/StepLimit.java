package dev.reliability.markov.internal.transients;

/** How long uniformization may go on in the hope of stopping early. It serves one run. */
final class StepLimit {
    private static final long FIRST_FORECAST = 500;

    /** A forecast is rough, so it must be this many times the limit to count. */
    private static final double MARGIN = 3;

    private final double most;
    private final boolean forecasts;

    private long lastStep;
    private double lastGap = Double.POSITIVE_INFINITY;
    private boolean hopeless;

    private StepLimit(double most, boolean forecasts) {
        this.most = most;
        this.forecasts = forecasts;
    }

    static StepLimit of(double most) {
        return new StepLimit(most, false);
    }

    /** Returns a limit that also ends a run as soon as it is closing in too slowly, when another method is at hand. */
    static StepLimit whileClosingIn(double most) {
        return new StepLimit(most, true);
    }

    boolean allows(double step) {
        return step <= most && !hopeless;
    }

    /** Takes how many times too far from stopping the run is, and extrapolates that each time the steps have doubled. */
    void report(long step, double gap) {
        if (forecasts && step >= Math.max(FIRST_FORECAST, 2 * lastStep)) {
            double decayPerStep = Math.log(lastGap / gap) / (double) (step - lastStep);
            hopeless = lastStep > 0 && gap > 1 && !(Math.log(gap) < decayPerStep * MARGIN * most);
            lastStep = step;
            lastGap = gap;
        }
    }
}
