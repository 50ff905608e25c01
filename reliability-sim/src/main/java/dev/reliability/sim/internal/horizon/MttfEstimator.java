package dev.reliability.sim.internal.horizon;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.StepwiseReplicator;
import dev.reliability.sim.internal.random.RandomStream;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.replication.Experiment;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.function.Function;

/** Estimates the mean time to the first outage, from replications that each run until it, however long that takes. */
@SuppressWarnings("serial")
final class MttfEstimator implements Experiment {
    private static final double USUAL_EVENTS = 3e6;
    private static final int PILOT_REPLICATIONS = 20;
    private static final long PILOT_EVENTS = 2_000_000;
    private static final int FEWEST_REPLICATIONS = 100;

    private final TransientExperiment model;
    private final double events;

    private MttfEstimator(TransientExperiment model, double events) {
        this.model = model;
        this.events = events;
    }

    /**
     * Adds the figure from a run of its own.
     *
     * @param spent the events of the run over the horizon, or 0 if there was none. If the user chose its length, this run gets about as many, but at least the usual budget
     */
    static void addTo(Results.Builder results, TransientExperiment model, RunSettings settings, double spent) {
        requireFiniteMean(model);
        double events = model.expectedEvents() + pilot(model, settings.seed());
        long replications = settings.replicationsFor(events);
        if (spent > 0) {
            double budget = settings.hasDefaultLength()
                    ? USUAL_EVENTS * settings.effort()
                    : Math.max(USUAL_EVENTS * settings.effort(), spent);
            replications = Math.min(replications, Math.max(FEWEST_REPLICATIONS, (long) (budget / events)));
        }
        RareEffects effects = model.effectsOnFirstOutage(events);
        Function<Tally, Estimate> target = done -> estimate(done, intervalsOf(done, model, settings), effects);
        Tally tally = BatchRunner.run(
                new MttfEstimator(model, events),
                settings,
                replications,
                target,
                done -> UsefulPrecision.isReached(done, settings, target));
        put(results, tally, model, effects, settings);
        if (spent == 0) {
            settings.warnIfImprecise(results, tally, target.apply(tally), "replications to the first outage");
        }
        results.note("Time to first outage: " + settings.describe(tally.count()));
    }

    /** Adds the figure from replications that all saw an outage. */
    static void put(
            Results.Builder results,
            Tally tally,
            TransientExperiment model,
            RareEffects effects,
            RunSettings settings) {
        requireFiniteMean(model);
        ConfidenceIntervals intervals = intervalsOf(tally, model, settings);
        results.put(Measure.MTTF, estimate(tally, intervals, effects));
        intervals.warnOfUnseen(results);
        if (model.canStayUpOn(time -> Double.isInfinite(time.variance()))) {
            results.warn(
                    "The time to the first outage may have an infinite variance, so its simulated interval can be too narrow.");
        }
    }

    private static void requireFiniteMean(TransientExperiment model) {
        if (model.canStayUpOn(time -> Double.isInfinite(time.mean()))) {
            throw new NoAnswerException(
                    "it rests on times with an infinite mean, so it may be infinite, which no simulation can show");
        }
    }

    private static ConfidenceIntervals intervalsOf(Tally tally, TransientExperiment model, RunSettings settings) {
        return new ConfidenceIntervals(tally, settings.confidence(), model.isDeterministic());
    }

    private static Estimate estimate(Tally tally, ConfidenceIntervals intervals, RareEffects effects) {
        return intervals.withUnseen(
                intervals.mean(ObservationLayout.FIRST_OUTAGE, tally.mean(ObservationLayout.FIRST_OUTAGE)), effects);
    }

    /** Returns the mean number of events to the first outage, on random numbers that the run itself does not use. */
    private static double pilot(TransientExperiment model, long seed) {
        StepwiseReplicator loop = model.generalLoop(Checks::notInterrupted);
        long spent = 0;
        for (int i = 1; i <= PILOT_REPLICATIONS; i++) {
            spent += reachOutage(
                    loop, RandomStream.key(seed, -i), new double[model.observationCount()], PILOT_EVENTS - spent);
        }
        return (double) spent / PILOT_REPLICATIONS;
    }

    private static long reachOutage(StepwiseReplicator loop, long key, double[] observations, long mostEvents) {
        long events = loop.playToFirstOutage(key, observations, mostEvents);
        if (observations[ObservationLayout.FIRST_OUTAGE_SEEN] == 0) {
            throw new NoAnswerException("outages are too rare to simulate until the first one");
        }
        return events;
    }

    @Override
    public int observationCount() {
        return model.observationCount();
    }

    @Override
    public double expectedEvents() {
        return events;
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        StepwiseReplicator loop = model.generalLoop(checkpoint);
        return (key, observations) -> reachOutage(loop, key, observations, EventLimits.MOST_EVENTS);
    }
}
