package dev.reliability.sim.internal.horizon;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.OutageRecorder;
import dev.reliability.sim.internal.observation.StepwiseReplicator;
import dev.reliability.sim.internal.replication.ClockRounding;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.Experiment;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A system or a semi-Markov process that is followed from time 0 to its horizon or the last time of its curves. */
@SuppressWarnings("serial")
public abstract class TransientExperiment implements Experiment {
    public final Request request;
    public final ObservationLayout layout;

    /** The distinct times of the curves, in ascending order. A time's index here is its rank. */
    public final double[] sortedTimes;

    private final int[] componentOf;

    protected TransientExperiment(Request request, IntFunction<ObservationLayout> layoutForTimes, int[] componentOf) {
        this.request = request;
        this.componentOf = componentOf;
        sortedTimes = Arrays.stream(request.timeArray()).sorted().distinct().toArray();
        layout = layoutForTimes.apply(sortedTimes.length);
    }

    /** Returns the loop that takes every model of this kind, for one thread. */
    public abstract StepwiseReplicator generalLoop(Runnable checkpoint);

    /** Returns whether nothing is random, so that every replication is the same. */
    public abstract boolean isDeterministic();

    /** Returns whether times with a property, such as an infinite mean, could alone keep the system up. */
    public abstract boolean canStayUpOn(Predicate<Distribution> property);

    /** Returns the rare effects on the share of the horizon that is down. */
    public abstract RareEffects effectsOnDownShare();

    /** Returns those on the time to the first outage, which comes after so many events on average. */
    public abstract RareEffects effectsOnFirstOutage(double eventsUntilThen);

    /** Returns what the clock loses of the shortest times. */
    public abstract ClockRounding rounding();

    /** Returns what a replication costs, in events of the general loop. */
    public double work() {
        return expectedEvents();
    }

    /** Adds the figures over the horizon that only this kind of model has. */
    protected void addOwnFigures(Results.Builder results, Tally tally, ConfidenceIntervals intervals) {}

    /** Replaces the costs of a plain run by those with a better figure for the mean unavailability. */
    public void repriceOutages(Results.Builder results, Tally tally, Estimate unavailability, double confidence) {}

    /** Returns the method that can take over if outages prove rare, if this model has one. */
    protected Optional<RareEventMethod> rareEventMethod() {
        return Optional.empty();
    }

    @Override
    public int observationCount() {
        return layout.size();
    }

    @Override
    public int denominatorOf(int observation) {
        return layout.denominatorOf(observation);
    }

    /** Returns a recorder for one thread. */
    protected OutageRecorder recorder() {
        return new OutageRecorder(componentOf, layout, request.horizon(), sortedTimes);
    }

    /** Returns the slot that a precision applies to: the mean unavailability, or else the last unreliability. */
    public int precisionSlot() {
        return request.hasHorizon() ? ObservationLayout.DOWN_SHARE : layout.failedBy(sortedTimes.length - 1);
    }

    /** Returns a curve in the order of the request, from a figure for the rank of each time. */
    public Curve curve(IntFunction<Estimate> atRank) {
        List<Double> times = request.times();
        return Curve.of(times, i -> atRank.apply(Arrays.binarySearch(sortedTimes, times.get(i))));
    }
}
