package dev.reliability.sim.internal.system;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.renewal.InStep;
import dev.reliability.core.internal.structure.Policy;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.horizon.TransientEstimator;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.outlook.PlantEffects;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.FlowTree;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Estimates a system's steady state from independent {@link Stretches}, and checks that they have settled. */
final class SteadyStateEstimator {
    /** A drift of so many standard errors calls for longer stretches; in those, the second calls for a warning. */
    private static final double SUSPECT = 3;

    private static final double CLEAR = 3.5;
    private static final int LONGER = 4;

    private final CompiledPlant plant;
    private final RunSettings settings;
    private final Stretches stretches;
    private final PlantEffects effects;
    private final Tally tally;
    private final ConfidenceIntervals intervals;
    private final WarmUp.Remainder remainder;
    private final double edges;

    /** How much more of its time a stretch could be down, if all were alike. */
    private final double unseenShare;

    private SteadyStateEstimator(Stretches stretches, StretchPlan plan, WarmUp warmUp, RunSettings settings) {
        this.stretches = stretches;
        this.settings = settings;
        plant = stretches.whole.plant;
        effects = PlantEffects.inTheLongRun(plant, stretches.measured);
        long count = settings.precision() > 0
                ? Math.min(plan.mostForPrecision(), settings.replicationsFor(stretches.expectedEvents()))
                : plan.count;
        unseenShare = plan.shareOfOneOutage(stretches);
        tally = BatchRunner.run(
                stretches,
                settings,
                count,
                soFar -> sampledDownShare(new ConfidenceIntervals(soFar, settings.confidence(), false)));
        intervals = new ConfidenceIntervals(tally, settings.confidence(), false);
        remainder = warmUp.remainder(stretches, tally);
        edges = plan.edges(stretches);
    }

    /** Takes the horizon of the study, or 0, to tell whether the plant comes near its long run. */
    static void addTo(Results.Builder results, CompiledPlant plant, double horizon, RunSettings settings) {
        requireSteadyState(plant.model);
        Optional<String> inStep = plant.structure().flatMap(logic -> InStep.warning(plant.model, logic, horizon));
        StationaryStart start = new StationaryStart(plant);
        WarmUp warmUp = new WarmUp(plant, start);
        StretchPlan plan = new StretchPlan(plant, start, warmUp, settings.effort(), inStep.isPresent());
        SteadyStateEstimator run =
                new SteadyStateEstimator(new Stretches(plant, start, plan.length), plan, warmUp, settings);
        if (run.drifts(SUSPECT)) {
            run = new SteadyStateEstimator(new Stretches(plant, start, LONGER * plan.length), plan, warmUp, settings);
        }
        run.addFigures(results);
        run.warnIfUnsettled(results, plan, warmUp);
        inStep.ifPresent(results::warn);
    }

    private boolean drifts(double sigmas) {
        return stretches.drifts(tally, sigmas, edges);
    }

    private Estimate sampledDownShare(ConfidenceIntervals seen) {
        Estimate down = seen.share(ObservationLayout.DOWN_SHARE, ObservationLayout.UP_SHARE, unseenShare);
        return seen.withUnseen(down, effects.onDownShare()).within(0, 1);
    }

    private double outageRate() {
        return tally.mean(ObservationLayout.OUTAGES);
    }

    /** Returns the share by which the start and the ends of the stretches can have biased a figure. */
    private double bias() {
        return remainder.share() + edges;
    }

    private double rounding() {
        return plant.rounding().biasOfDownShare(stretches.whole.request.horizon(), outageRate());
    }

    private Estimate unavailability() {
        Estimate down = sampledDownShare(intervals);
        return intervals
                .withBias(down, bias() * Math.min(down.value(), 1 - down.value()) + rounding())
                .within(0, 1);
    }

    /** Allows for the bias in a figure that is not negative, and for some more of it. */
    private Estimate biased(Estimate figure, double more) {
        return intervals.withBias(figure, bias() * figure.value() + more).within(0, Double.POSITIVE_INFINITY);
    }

    private void addFigures(Results.Builder results) {
        results.note(String.format(
                Locale.ROOT,
                "The simulated long run is %d stretches of %.3g, each after a warm-up of %.3g.",
                tally.count(),
                stretches.measured,
                stretches.warmUp));
        Estimate down = unavailability();
        results.put(Measure.STEADY_UNAVAILABILITY, down)
                .put(Measure.STEADY_AVAILABILITY, down.complement())
                .put(
                        Measure.FAILURE_FREQUENCY,
                        biased(intervals.mean(ObservationLayout.OUTAGES, 1 / stretches.measured), 0));
        settings.warnIfImprecise(results, tally, down, "stretches of the long run");
        addCosts(results, down);
        addThroughput(results);
        addMeanTimes(results);
    }

    private void addCosts(Results.Builder results, Estimate down) {
        SystemModel model = plant.model;
        List<CostCategory> categories = CostCategory.of(model);
        if (categories.isEmpty()) {
            return;
        }
        Estimate total = cost(ObservationLayout.COST, null);
        // The scatter of the other costs says nothing of outages that were hardly seen.
        results.put(
                Measure.COST_RATE, sawFewOutages() ? stretches.whole.repriced(total, null, down.value(), down) : total);
        results.put(
                Measure.COST_BREAKDOWN,
                CostCategory.breakdown(model, cost -> cost(stretches.layout.cost(categories.indexOf(cost)), cost)));
    }

    private Estimate cost(int slot, @Nullable CostCategory category) {
        Estimate seen = intervals.mean(slot, stretches.whole.largestCostRateOfAnEvent(unseenShare));
        return biased(
                intervals.withUnseen(seen, effects.onCostRate(category, true)),
                rounding() * stretches.whole.priceOfDownTime(category));
    }

    private void addThroughput(Results.Builder results) {
        double mean = tally.mean(ObservationLayout.THROUGHPUT);
        if (!Double.isFinite(mean)) {
            results.leaveOut(
                    Measure.THROUGHPUT, SystemMeasures.unlimitedOutput().reason());
        } else if (plant.flowTree != null) {
            double lost = Math.min(mean, plant.flowTree.fullFlows[FlowTree.SYSTEM] - mean);
            Estimate output = intervals.withUnseen(
                    intervals.mean(ObservationLayout.THROUGHPUT, unseenShare * mean), effects.onThroughput());
            results.put(
                    Measure.THROUGHPUT,
                    intervals.withBias(output, bias() * lost).within(0, plant.model.demand()));
        }
    }

    private boolean sawFewOutages() {
        return tally.sum(ObservationLayout.OUTAGES) * stretches.measured < TransientEstimator.FEW_OUTAGES;
    }

    private void addMeanTimes(Results.Builder results) {
        if (sawFewOutages()) {
            String reason = "too few outages were seen in the simulated long run";
            results.leaveOut(Measure.MEAN_UP_TIME, reason).leaveOut(Measure.MEAN_DOWN_TIME, reason);
            results.warn(
                    "Few outages or none were seen in the simulated long run, so go by the ends of its intervals.");
        } else {
            double outages = outageRate() * stretches.measured;
            RareEffects longOnes = effects.onDownShare().times(1 / outageRate());
            Estimate downTime = intervals.withUnseen(intervals.ratio(stretches.downPerOutage, 1, outages), longOnes);
            results.put(Measure.MEAN_UP_TIME, biased(intervals.ratio(stretches.upPerOutage, 1, outages), 0))
                    .put(Measure.MEAN_DOWN_TIME, biased(downTime, rounding() / outageRate()));
            intervals.warnOfUnseen(results);
        }
    }

    private void warnIfUnsettled(Results.Builder results, StretchPlan plan, WarmUp warmUp) {
        Estimate down = sampledDownShare(intervals);
        String unsettled = "The simulated long run has not settled, so its figures may lie outside their intervals: ";
        if (plan.hasSlowBeat(stretches)) {
            results.warn(
                    unsettled
                            + "two fixed cycles or intervals are so nearly alike that their stops stay in step for much of a stretch. Go by the mean figures over a horizon.");
        } else if (drifts(CLEAR)) {
            results.warn(unsettled + "they still drift after the warm-up. More effort makes that longer.");
        } else if (remainder.share() * Math.min(down.value(), 1 - down.value()) > down.error()) {
            results.warn(unsettled + "times of " + Words.quote(remainder.component()) + " can outlast the warm-up.");
        }
        if (warmUp.hasInfiniteVariance()) {
            results.warn("A time has an infinite variance, so the long run settles very slowly and its simulated"
                    + " intervals can be too narrow.");
        }
        plant.rounding().warnIfHarmful(results, stretches.whole.request.horizon(), outageRate(), down);
    }

    private static void requireSteadyState(SystemModel model) {
        if (model.components().stream().anyMatch(component -> component.repair().isEmpty() || agesForEver(component))
                || Policy.times(model).stream().anyMatch(time -> Double.isInfinite(time.mean()))) {
            throw new NoAnswerException(
                    "a system whose components stay failed, age for ever or have infinite means has no long run to simulate");
        }
    }

    /** Without a service, only a Kijima 2 repair that keeps less than the whole age holds the virtual age in bounds. */
    private static boolean agesForEver(Component component) {
        RepairEffect effect = component.repairEffect();
        boolean bounded = effect.kept() == 0 || (effect.onWholeAge() && effect.kept() < 1);
        return !bounded && component.preventive().isEmpty();
    }
}
