package dev.reliability.sim.internal.horizon;

import dev.reliability.core.Estimate;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells when more replications would only add digits that no failure data could support. */
final class UsefulPrecision implements Predicate<Tally> {
    /** The percentiles need so many, whatever the means. */
    private static final int FEWEST = 1000;

    /** The half-width of the main figure's interval, and the standard error of all else, over the value. */
    private static final double HEADLINE = 0.005;

    private static final double OTHERS = 0.02;

    private final TransientExperiment experiment;
    private final RunSettings settings;
    private final Function<Tally, Estimate> headline;

    UsefulPrecision(TransientExperiment experiment, RunSettings settings, Function<Tally, Estimate> headline) {
        this.experiment = experiment;
        this.headline = headline;
        this.settings = settings;
    }

    @Override
    public boolean test(Tally tally) {
        double scale = Math.sqrt(settings.effort());
        return IntStream.range(0, experiment.layout.size())
                        .allMatch(slot -> tally.sum(slot) == 0
                                ? !mustBeSeen(slot)
                                : !(tally.standardError(slot) * scale > OTHERS * tally.mean(slot)))
                && isReached(tally, settings, headline.andThen(down -> down.value() > 0.5 ? down.complement() : down));
    }

    /** Returns whether one figure is precise enough. */
    static boolean isReached(Tally tally, RunSettings settings, Function<Tally, Estimate> figure) {
        if (tally.count() < Math.max(FEWEST * settings.effort(), 2 * TransientEstimator.FEW_OUTAGES)) {
            return false;
        }
        Estimate soFar = figure.apply(tally);
        return soFar.error() * Math.sqrt(settings.effort()) <= HEADLINE * soFar.value();
    }

    /** The failures of a component, a point of a curve or an empty shelf may only be rare. Other slots can be unused. */
    private boolean mustBeSeen(int slot) {
        ObservationLayout layout = experiment.layout;
        boolean ofCurve = slot >= layout.downAt(0) && slot < layout.commonSize();
        if (ofCurve) {
            return experiment.sortedTimes[(slot - layout.downAt(0)) % layout.times()] > 0;
        }
        boolean ofFailures = slot >= layout.failures(0) && slot < layout.outagesCausedBy(0);
        boolean ofShelf = slot >= layout.stockOuts(0) && slot < layout.stockHeld(0);
        return (ofFailures && experiment.request.hasHorizon() && layout.components() > 1) || ofShelf;
    }
}
