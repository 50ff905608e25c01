package dev.reliability.sim.internal.system;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.structure.UnitLayout;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.horizon.TransientEstimator;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.OutageShares;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figures over a horizon that only a system has: those of its components, crews and spares, its output and its
 * costs.
 */
final class SystemFigures {
    private static final List<Integer> PERCENTILES = List.of(10, 50, 90);

    /** With fewer, all replications can by chance lie on one side of the 10th or the 90th percentile. */
    private static final int FEWEST_FOR_PERCENTILES = 36;

    // The indices of the histograms, in the order of SystemExperiment.histogrammed.
    private static final int DOWN_SHARE_HISTOGRAM = 0;
    private static final int THROUGHPUT_HISTOGRAM = 1;
    private static final int COST_HISTOGRAM = 2;

    private final SystemExperiment experiment;
    private final SystemModel model;
    private final ObservationLayout layout;
    private final Tally tally;
    private final ConfidenceIntervals intervals;

    SystemFigures(SystemExperiment experiment, Tally tally, ConfidenceIntervals intervals) {
        this.experiment = experiment;
        this.tally = tally;
        this.intervals = intervals;
        model = experiment.plant.model;
        layout = experiment.layout;
    }

    void addTo(Results.Builder results) {
        results.put(Measure.FAILURES, meanPerUnit(layout.failures(0), experiment.effects()::onFailures));
        results.put(Measure.AVAILABILITY_SPREAD, percentiles(this::availabilityQuantile));
        boolean spreads =
                experiment.request.wants(Measure.AVAILABILITY_SPREAD, Measure.THROUGHPUT_SPREAD, Measure.COST_SPREAD);
        if (spreads && tally.count() < FEWEST_FOR_PERCENTILES && !experiment.isDeterministic()) {
            results.warn("With only " + tally.count()
                    + " replications, the outer percentiles may lie beyond their intervals.");
        }
        double unseen = intervals.mostUnseen(experiment.effectsOnDownShare());
        new OutageShares(model, layout, tally, intervals, Method.SIMULATION, unseen).addTo(results);
        if (layout.detailed()) {
            addServices(results);
            results.put(Measure.CREW_LOAD, SystemMeasures.each(model.crews(), Crew::name, this::crewLoad));
            results.put(Measure.STOCK_OUTS, SystemMeasures.each(model.spares(), SparePool::name, this::stockOuts));
            addWaitingTimes(results);
            addThroughput(results);
            boolean fewOutages = tally.sum(ObservationLayout.ANY_OUTAGE) < TransientEstimator.FEW_OUTAGES;
            addCosts(
                    results,
                    fewOutages ? intervals.share(ObservationLayout.DOWN_SHARE, ObservationLayout.UP_SHARE) : null);
        }
    }

    /** Returns each component's count over the number of its units, from consecutive slots. */
    private Map<String, Estimate> meanPerUnit(int firstSlot, IntFunction<RareEffects> effects) {
        UnitLayout units = experiment.plant.unitLayout;
        return SystemMeasures.perComponent(
                model,
                c -> intervals
                        .withUnseen(intervals.mean(firstSlot + c, 1), effects.apply(c))
                        .times(1.0 / units.copies(c)));
    }

    private Estimate availabilityQuantile(double share) {
        return intervals.quantile(DOWN_SHARE_HISTOGRAM, 1 - share).within(0, 1).complement();
    }

    private void addServices(Results.Builder results) {
        Map<String, Estimate> services = meanPerUnit(layout.services(0), c -> RareEffects.NONE);
        model.components().stream()
                .filter(component -> component.preventive().isEmpty())
                .forEach(component -> services.remove(component.name()));
        results.put(Measure.SERVICES, services);
    }

    private void addWaitingTimes(Results.Builder results) {
        List<Crew> crews = model.crews();
        if (IntStream.range(0, crews.size()).allMatch(crew -> tally.sum(layout.crewJobs(crew)) > 0)) {
            results.put(Measure.WAITING_TIME, SystemMeasures.each(crews, Crew::name, this::waitingTime));
        } else {
            results.leaveOut(Measure.WAITING_TIME, "a crew had no job");
        }
    }

    /** The share of its members' time for which a crew is busy. */
    private Estimate crewLoad(int crew) {
        double horizon = experiment.request.horizon();
        int size = model.crews().get(crew).size();
        return intervals
                .withUnseen(
                        intervals.mean(layout.crewBusyTime(crew), horizon * size),
                        experiment.effects().onBusyTime(crew))
                .times(1 / horizon / size)
                .within(0, 1);
    }

    /** The mean wait of a job. If none ever waited, the length of a job sets the scale of the interval. */
    private Estimate waitingTime(int crew) {
        double job = tally.sum(layout.crewBusyTime(crew)) / tally.sum(layout.crewJobs(crew));
        RareEffects longWaits = experiment.effects().onWaitingTime(crew).times(1 / tally.mean(layout.crewJobs(crew)));
        return intervals.withUnseen(intervals.meanPerEvent(layout.crewWaitingTime(crew), job), longWaits);
    }

    private Estimate stockOuts(int pool) {
        return intervals.withUnseen(
                intervals.mean(layout.stockOuts(pool), 1), experiment.effects().onStockOuts(pool));
    }

    private void addThroughput(Results.Builder results) {
        if (!Double.isFinite(tally.sum(ObservationLayout.THROUGHPUT))) {
            String reason = SystemMeasures.unlimitedOutput().reason();
            results.leaveOut(Measure.MEAN_THROUGHPUT, reason).leaveOut(Measure.THROUGHPUT_SPREAD, reason);
            return;
        }
        Estimate mean = intervals.mean(ObservationLayout.THROUGHPUT, tally.mean(ObservationLayout.THROUGHPUT));
        results.put(
                Measure.MEAN_THROUGHPUT,
                intervals.withUnseen(mean, experiment.effects().onThroughput()).within(0, model.demand()));
        results.put(
                Measure.THROUGHPUT_SPREAD,
                percentiles(
                        share -> intervals.quantile(THROUGHPUT_HISTOGRAM, share).within(0, model.demand())));
    }

    /** Takes the unavailability at which to price the down time, if the replications alone do not tell it well. */
    void addCosts(Results.Builder results, @Nullable Estimate unavailability) {
        List<CostCategory> categories = CostCategory.of(model);
        results.put(Measure.MEAN_COST_RATE, cost(ObservationLayout.COST, null, unavailability))
                .put(
                        Measure.MEAN_COST_BREAKDOWN,
                        CostCategory.breakdown(
                                model,
                                category -> cost(layout.cost(categories.indexOf(category)), category, unavailability)))
                .put(Measure.COST_SPREAD, percentiles(share -> intervals.quantile(COST_HISTOGRAM, share)));
    }

    private Estimate cost(int slot, @Nullable CostCategory category, @Nullable Estimate unavailability) {
        // The cost of inspections is certain, and that of down time may be known apart from the replications.
        double unseen = category == CostCategory.INSPECTIONS
                ? 0
                : experiment.largestCostRateOfAnEvent()
                        - (unavailability == null ? 0 : experiment.priceOfDownTime(null));
        Estimate seen = intervals.withUnseen(
                intervals.mean(slot, Math.max(0, unseen)),
                experiment.effects().onCostRate(category, unavailability == null));
        return unavailability == null
                ? seen
                : experiment.repriced(seen, category, tally.mean(ObservationLayout.DOWN_SHARE), unavailability);
    }

    private static Map<String, Estimate> percentiles(DoubleFunction<Estimate> quantile) {
        return SystemMeasures.each(
                PERCENTILES, percent -> "p" + percent, i -> quantile.apply(PERCENTILES.get(i) / 100.0));
    }
}
