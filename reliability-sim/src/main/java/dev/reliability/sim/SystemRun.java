package dev.reliability.sim;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.Request;
import dev.reliability.core.internal.SystemMeasures;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.Blocks;
import dev.reliability.sim.internal.Intervals;
import dev.reliability.sim.internal.Settings;
import dev.reliability.sim.internal.Tally;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Simulates a system and turns the tally into figures. */
final class SystemRun {
    static final int FEW_OUTAGES = 30;

    private final Plant plant;
    private final Request request;
    private final Settings settings;
    private final Results.Builder results = Results.builder();
    private double spent;
    private boolean hasMttf;

    SystemRun(SystemModel model, Request request, Settings settings) {
        this.plant = new Plant(model);
        this.request = request;
        this.settings = settings;
    }

    Results run() {
        Set<Measure> wanted = SystemMeasures.of(plant.model, request);
        Set<Measure> overTime = EnumSet.noneOf(Measure.class);
        for (Measure measure : wanted) {
            if (SystemMeasures.OVER_HORIZON.contains(measure) || SystemMeasures.AT_TIMES.contains(measure)) {
                overTime.add(measure);
            } else if (measure != Measure.MTTF) {
                results.leaveOut(
                        measure,
                        SystemMeasures.LONG_RUN.contains(measure)
                                ? "the simulator follows a finite horizon; the mean figures over a long one come close"
                                : "the simulator gives each component's share of the outages instead");
            }
        }
        request.attempt(results, this::overTime, overTime);
        if (!hasMttf) {
            request.attempt(results, () -> FirstOutage.addTo(results, plant, settings, spent), Measure.MTTF);
        }
        return results.retain(wanted).build();
    }

    private void overTime() {
        SystemExperiment experiment = SystemExperiment.fastest(plant, request);
        Slots slots = experiment.slots;
        Function<Tally, Estimate> target = tally -> request.hasHorizon()
                ? intervals(tally).share(Slots.DOWN_SHARE, Slots.UP_SHARE)
                : intervals(tally).proportion(slots.failedBy(experiment.lastRank()));
        Tally tally = Blocks.run(experiment, settings, settings.replicationsFor(experiment.events()), target);
        spent = tally.count() * experiment.events();
        results.note(settings.describe(tally.count()));
        if (settings.precision() > 0 && settings.shortfall(target.apply(tally)) > 1) {
            results.warn("The precision of " + settings.precision() + " was not reached in " + tally.count()
                    + " replications.");
        }
        Intervals intervals = intervals(tally);
        if (request.hasHorizon()) {
            addHorizon(tally, intervals, slots);
        }
        if (!request.times().isEmpty()) {
            addCurves(
                    experiment.curve(rank -> intervals.proportion(slots.downAt(rank))),
                    Measure.UNAVAILABILITY,
                    Measure.AVAILABILITY);
            addCurves(
                    experiment.curve(rank -> intervals.proportion(slots.failedBy(rank))),
                    Measure.UNRELIABILITY,
                    Measure.RELIABILITY);
        }
        warnIfFew((long) tally.sum(request.hasHorizon() ? Slots.ANY_OUTAGE : Slots.FIRST_OUTAGE_SEEN), tally.count());
        hasMttf = tally.sum(Slots.FIRST_OUTAGE_SEEN) == (double) tally.count();
        if (hasMttf) {
            results.put(Measure.MTTF, FirstOutage.estimate(tally, plant, settings));
        }
    }

    private Intervals intervals(Tally tally) {
        return new Intervals(tally, settings.confidence(), plant.isDeterministic());
    }

    private void addHorizon(Tally tally, Intervals intervals, Slots slots) {
        results.put(Measure.MEAN_AVAILABILITY, intervals.share(Slots.UP_SHARE, Slots.DOWN_SHARE))
                .put(Measure.MEAN_UNAVAILABILITY, intervals.share(Slots.DOWN_SHARE, Slots.UP_SHARE))
                .put(Measure.SYSTEM_FAILURES, intervals.amount(Slots.OUTAGES, 1))
                .put(
                        Measure.FAILURES,
                        perComponent(c -> intervals.amount(slots.failures(c), 1).times(1.0 / plant.layout.copies(c))));
        if (tally.sum(Slots.OUTAGES) == 0) {
            results.leaveOut(Measure.OUTAGE_SHARE, "no outage was seen");
        } else {
            results.put(
                    Measure.OUTAGE_SHARE,
                    perComponent(c -> intervals.shareOfPartner(slots.outagesBy(c), tally.sum(Slots.ANY_OUTAGE))));
        }
    }

    private Map<String, Estimate> perComponent(IntFunction<Estimate> figure) {
        return SystemMeasures.perComponent(plant.model, figure);
    }

    private void addCurves(Curve curve, Measure measure, Measure opposite) {
        results.put(measure, curve)
                .put(
                        opposite,
                        Curve.of(curve.times(), i -> curve.estimates().get(i).complement()));
    }

    private void warnIfFew(long withOutage, long replications) {
        if (plant.isDeterministic() || withOutage >= FEW_OUTAGES) {
            return;
        }
        results.warn(
                withOutage == 0
                        ? "No outage was seen in " + replications
                                + " replications, so the simulated risk is known only to lie below the upper end of its interval."
                        : "Only " + withOutage + " of " + replications
                                + " replications saw an outage, so the simulated intervals are rough; run more.");
    }
}
