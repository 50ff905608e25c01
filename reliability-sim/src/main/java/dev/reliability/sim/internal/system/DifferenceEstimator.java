package dev.reliability.sim.internal.system;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.horizon.TransientEstimator;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.outlook.PlantEffects;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.PairedExperiment;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Estimates the difference between two systems, which are simulated on common random numbers. */
final class DifferenceEstimator {
    private final SystemExperiment baseline;
    private final SystemExperiment alternative;
    private final Request request;
    private final RunSettings settings;
    private final boolean deterministic;

    DifferenceEstimator(SystemModel baseline, SystemModel alternative, Request request, RunSettings settings) {
        int workspaces = 2 * settings.threads();
        this.baseline = SystemExperiment.withUnitStreams(new CompiledPlant(baseline, workspaces), request);
        this.alternative = SystemExperiment.withUnitStreams(new CompiledPlant(alternative, workspaces), request);
        this.request = request;
        this.settings = settings;
        deterministic = this.baseline.isDeterministic() && this.alternative.isDeterministic();
    }

    /** Adds the alternative's figures minus the baseline's. */
    void addTo(Results.Builder results) {
        PairedExperiment paired = new PairedExperiment(baseline, alternative, baseline.layout.commonSize());
        RareEffects longOutages =
                request.hasHorizon() ? effectsOnDifference(PlantEffects::onDownShare) : RareEffects.NONE;
        Function<Tally, Estimate> target =
                soFar -> difference(intervalsOf(soFar), baseline.precisionSlot(), 1, longOutages);
        Tally tally = BatchRunner.run(paired, settings, settings.replicationsFor(paired.expectedEvents()), target);
        ConfidenceIntervals intervals = intervalsOf(tally);
        results.note("Differences, on common random numbers: " + settings.describe(tally.count()));
        settings.warnIfImprecise(results, tally, target.apply(tally));
        if (request.hasHorizon()) {
            addMeans(
                    results,
                    tally,
                    intervals,
                    difference(intervals, ObservationLayout.DOWN_SHARE, 1, longOutages)
                            .within(-1, 1));
        }
        if (!request.times().isEmpty()) {
            addCurves(results, intervals);
        }
        long differing = (long) tally.sum(paired.common());
        if (!deterministic && differing < TransientEstimator.FEW_OUTAGES) {
            results.warn("The designs differed in " + (differing == 0 ? "none" : "only " + differing) + " of "
                    + tally.count() + " replications, so the intervals of the differences are rough.");
        } else {
            intervals.warnOfUnseen(results);
        }
    }

    private RareEffects effectsOnDifference(Function<PlantEffects, RareEffects> on) {
        return on.apply(alternative.effects()).minus(on.apply(baseline.effects()));
    }

    private static Estimate difference(ConfidenceIntervals intervals, int slot, double unseen, RareEffects effects) {
        return intervals.withUnseen(intervals.difference(slot, unseen), effects);
    }

    private ConfidenceIntervals intervalsOf(Tally tally) {
        return new ConfidenceIntervals(tally, settings.confidence(), deterministic);
    }

    private void addMeans(Results.Builder results, Tally tally, ConfidenceIntervals intervals, Estimate down) {
        results.put(Measure.MEAN_AVAILABILITY, down.negated())
                .put(Measure.MEAN_UNAVAILABILITY, down)
                .put(Measure.SYSTEM_FAILURES, intervals.difference(ObservationLayout.OUTAGES, 1));
        if (Double.isFinite(tally.sum(ObservationLayout.THROUGHPUT))) {
            double demand = alternative.plant.model.demand();
            double unseen = Double.isFinite(demand) ? demand : 1;
            results.put(
                    Measure.MEAN_THROUGHPUT,
                    difference(
                            intervals,
                            ObservationLayout.THROUGHPUT,
                            unseen,
                            effectsOnDifference(PlantEffects::onThroughput)));
        }
        results.put(
                Measure.MEAN_COST_RATE,
                difference(
                        intervals,
                        ObservationLayout.COST,
                        alternative.largestCostRateOfAnEvent(),
                        effectsOnDifference(effects -> effects.onCostRate(null, true))));
    }

    private void addCurves(Results.Builder results, ConfidenceIntervals intervals) {
        IntFunction<Estimate> down = rank -> ofProbability(intervals, baseline.layout.downAt(rank));
        IntFunction<Estimate> failed = rank -> ofProbability(intervals, baseline.layout.failedBy(rank));
        results.put(Measure.UNAVAILABILITY, baseline.curve(down))
                .put(
                        Measure.AVAILABILITY,
                        baseline.curve(rank -> down.apply(rank).negated()))
                .put(Measure.UNRELIABILITY, baseline.curve(failed))
                .put(
                        Measure.RELIABILITY,
                        baseline.curve(rank -> failed.apply(rank).negated()));
    }

    private static Estimate ofProbability(ConfidenceIntervals intervals, int slot) {
        return intervals.difference(slot, 1).within(-1, 1);
    }
}
