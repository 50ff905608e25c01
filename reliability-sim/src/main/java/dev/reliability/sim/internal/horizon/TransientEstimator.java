package dev.reliability.sim.internal.horizon;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.ClockRounding;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Simulates a model from time 0, and estimates its means over the horizon, its curves and its time to the first outage.
 */
public final class TransientEstimator {
    /** With fewer outages than this, an interval is too rough to rely on. */
    public static final int FEW_OUTAGES = 30;

    /** In a system that is down for more of the time, outages are not rare in any sense. */
    private static final double OFTEN_DOWN = 0.02;

    /** So many times to the first outage give their mean to about 2 %. */
    private static final int MANY = 10_000;

    private final Function<Request, TransientExperiment> model;
    private final Request request;
    private final RunSettings settings;
    private final Results.Builder results;
    private double eventsSpent;
    private boolean hasMttf;

    private TransientEstimator(
            Function<Request, TransientExperiment> model,
            Request request,
            RunSettings settings,
            Results.Builder results) {
        this.model = model;
        this.request = request;
        this.settings = settings;
        this.results = results;
    }

    /** Adds the figures that are wanted. {@code model} gives the experiment for a horizon and times. */
    public static void addTo(
            Results.Builder results,
            Function<Request, TransientExperiment> model,
            Request request,
            RunSettings settings) {
        TransientEstimator estimator = new TransientEstimator(model, request, settings, results);
        request.attempt(
                results,
                estimator::simulate,
                request.measures().stream().filter(SystemMeasures::isOverTime).collect(Collectors.toSet()));
        if (!estimator.hasMttf) {
            request.attempt(
                    results,
                    () -> MttfEstimator.addTo(results, model.apply(Request.DEFAULT), settings, estimator.eventsSpent),
                    Measure.MTTF);
        }
    }

    private void simulate() {
        TransientExperiment experiment = model.apply(request);
        Function<Tally, Estimate> target = tally -> precisionTarget(experiment, tally);
        Optional<RareEventMethod> rare = wantsRisk() ? experiment.rareEventMethod() : Optional.empty();
        Optional<RareEventMethod> able = rare.filter(method -> method.obstacle().isEmpty());
        RunSettings plain = able.isPresent() && settings.precision() > 0
                ? settingsAfterPilot(experiment, able.get(), target)
                : settings;

        Tally tally = BatchRunner.run(
                experiment,
                plain,
                plain.replicationsFor(experiment.work()),
                target,
                new UsefulPrecision(experiment, settings, target));
        eventsSpent = tally.count() * experiment.work();
        ConfidenceIntervals intervals = intervalsOf(experiment, tally);
        addFigures(experiment, tally, intervals);
        if (tally.count() < FEW_OUTAGES && plain.hasDefaultLength() && !experiment.isDeterministic()) {
            results.warn("A replication has so many events that only " + tally.count()
                    + " fit in a default run, so the intervals are rough; ask for more.");
        }

        if (!improveIfRare(experiment, tally, target, rare)) {
            intervals.warnOfUnseen(results);
        }
        // No time to the first outage is then censored, so its mean needs a run of its own only to see more of them.
        double untilOutage = tally.mean(ObservationLayout.FIRST_OUTAGE) / request.end();
        boolean moreAreCheap = settings.hasDefaultLength()
                && tally.count() < MANY * settings.effort()
                && untilOutage < (tally.count() < FEW_OUTAGES ? 0.1 : 0.01);
        if (tally.sum(ObservationLayout.FIRST_OUTAGE_SEEN) == (double) tally.count()) {
            hasMttf = !moreAreCheap;
            double events = experiment.expectedEvents() * untilOutage;
            request.attempt(
                    results,
                    () -> MttfEstimator.put(
                            results, tally, experiment, experiment.effectsOnFirstOutage(events), settings),
                    Measure.MTTF);
        }
    }

    /** What a plain run has seen of the outages. */
    private enum Seen {
        ENOUGH,
        FEW,
        /** Many, but so unequal that their down time is as rough as a count of a few. */
        FEW_THAT_COUNT,
        /** Many, but not the long ones that the model can have. */
        ONLY_SHORT_ONES
    }

    private Seen judge(Tally tally, Optional<RareEventMethod> rare) {
        if (withOutage(tally) < FEW_OUTAGES) {
            return Seen.FEW;
        }
        double down = tally.mean(ObservationLayout.DOWN_SHARE);
        if (down > OFTEN_DOWN || rare.isEmpty()) {
            return Seen.ENOUGH;
        }
        if (rare.get().mayHaveMissedLongOutages(tally)) {
            return Seen.ONLY_SHORT_ONES;
        }
        boolean rough = down < Math.sqrt(FEW_OUTAGES) * tally.standardError(ObservationLayout.DOWN_SHARE);
        return rough ? Seen.FEW_THAT_COUNT : Seen.ENOUGH;
    }

    /** Lets the rare-event method take over if the plain run has seen too little, or says so. Returns whether it did either. */
    private boolean improveIfRare(
            TransientExperiment experiment,
            Tally tally,
            Function<Tally, Estimate> target,
            Optional<RareEventMethod> rare) {
        Seen seen = judge(tally, rare);
        // Someone who asks for a handful of replications wants those, and cannot expect many outages.
        long handful = Math.max(FEW_OUTAGES, 10 * Math.min(FEW_OUTAGES, withOutage(tally)));
        boolean askedForFew = settings.replications() > 0 && settings.precision() == 0 && tally.count() < handful;
        Optional<String> obstacle = rare.flatMap(RareEventMethod::obstacle);
        boolean takesOver = seen != Seen.ENOUGH && !askedForFew && rare.isPresent() && obstacle.isEmpty();
        if (takesOver && rare.get().addTo(results, settings, tally)) {
            results.note("Other figures: " + settings.describe(tally.count()));
            return true;
        }
        settings.report(results, tally, target);
        String why = obstacle.map(what -> " Rare-event sampling cannot take " + what + ".")
                .orElse("");
        if (seen == Seen.FEW && !experiment.isDeterministic()) {
            results.warn(warningOfFewOutages(withOutage(tally), tally.count()) + why);
        } else if (seen == Seen.ONLY_SHORT_ONES) {
            results.warn("The system can have rare outages that are much longer than those seen, so its unavailability"
                    + " may lie above the simulated interval." + why);
        }
        return seen == Seen.FEW || seen == Seen.ONLY_SHORT_ONES;
    }

    private boolean wantsRisk() {
        return request.wants(
                Measure.MEAN_AVAILABILITY,
                Measure.MEAN_UNAVAILABILITY,
                Measure.SYSTEM_FAILURES,
                Measure.RELIABILITY,
                Measure.UNRELIABILITY);
    }

    private ConfidenceIntervals intervalsOf(TransientExperiment experiment, Tally tally) {
        return new ConfidenceIntervals(tally, settings.confidence(), experiment.isDeterministic());
    }

    private Estimate precisionTarget(TransientExperiment experiment, Tally tally) {
        ConfidenceIntervals intervals = intervalsOf(experiment, tally);
        return request.hasHorizon()
                ? intervals.share(
                        ObservationLayout.DOWN_SHARE, ObservationLayout.UP_SHARE, experiment.effectsOnDownShare())
                : intervals.proportion(experiment.precisionSlot());
    }

    /**
     * A plain run could chase a precision for ever, so a short one first shows whether outages are too rare for that.
     */
    private RunSettings settingsAfterPilot(
            TransientExperiment experiment, RareEventMethod rare, Function<Tally, Estimate> target) {
        double events = experiment.work();
        long usual = settings.withStoppingRule(0, 0).replicationsFor(events);
        long count = Math.min(settings.replicationsFor(events), Math.max(Math.min(100, usual), usual / 5));
        RunSettings brief = settings.withStoppingRule(count, 0).withEffort(1);
        Tally tally = BatchRunner.run(experiment, brief, count, target);
        return judge(tally, Optional.of(rare)) == Seen.ENOUGH ? settings : brief;
    }

    /** Returns the number of replications that saw an outage. */
    private long withOutage(Tally tally) {
        return (long)
                tally.sum(request.hasHorizon() ? ObservationLayout.ANY_OUTAGE : ObservationLayout.FIRST_OUTAGE_SEEN);
    }

    private void addFigures(TransientExperiment experiment, Tally tally, ConfidenceIntervals intervals) {
        if (request.hasHorizon()) {
            ClockRounding rounding = experiment.rounding();
            double outageRate = tally.mean(ObservationLayout.OUTAGES) / request.horizon();
            double bias = rounding.biasOfDownShare(request.horizon(), outageRate);
            RareEffects effects = experiment.effectsOnDownShare();
            Estimate up = intervals.share(ObservationLayout.UP_SHARE, ObservationLayout.DOWN_SHARE, effects.times(-1));
            Estimate down = intervals.share(ObservationLayout.DOWN_SHARE, ObservationLayout.UP_SHARE, effects);
            rounding.warnIfHarmful(results, request.horizon(), outageRate, down);
            results.put(Measure.MEAN_AVAILABILITY, intervals.withBias(up, bias).within(0, 1))
                    .put(
                            Measure.MEAN_UNAVAILABILITY,
                            intervals.withBias(down, bias).within(0, 1))
                    .put(Measure.SYSTEM_FAILURES, intervals.mean(ObservationLayout.OUTAGES, 1));
            experiment.addOwnFigures(results, tally, intervals);
        }
        if (!request.times().isEmpty()) {
            Curve down = experiment.curve(rank -> intervals.proportion(experiment.layout.downAt(rank)));
            putWithComplement(results, down, Measure.UNAVAILABILITY, Measure.AVAILABILITY);
            Curve failed = experiment.curve(rank -> intervals.proportion(experiment.layout.failedBy(rank)));
            putWithComplement(results, failed, Measure.UNRELIABILITY, Measure.RELIABILITY);
        }
    }

    /** Adds a curve of probabilities as one measure, and its complement as another. */
    public static void putWithComplement(Results.Builder results, Curve curve, Measure measure, Measure complement) {
        results.put(measure, curve);
        results.put(
                complement,
                Curve.of(curve.times(), i -> curve.estimates().get(i).complement()));
    }

    private static String warningOfFewOutages(long withOutage, long replications) {
        if (withOutage == 0) {
            return "No outage was seen in " + replications
                    + " replications, so the simulated risk is known only to lie below the upper end of its interval.";
        }
        return (withOutage == replications
                        ? "There were only " + replications + " replications"
                        : "Only " + withOutage + " of " + replications + " replications saw an outage")
                + ", so the simulated intervals are rough; run more.";
    }
}
