package dev.reliability.sim;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.internal.Request;
import dev.reliability.sim.internal.Experiment;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A system from time 0 to its horizon or last time. */
final class SystemExperiment implements Experiment {
    final Plant plant;
    final Request request;
    final Slots slots;
    private final double[] sortedTimes;
    private final double events;

    private final @Nullable JumpTable jumps;

    /** Returns the experiment on the fastest loop that suits the model. */
    static SystemExperiment fastest(Plant plant, Request request) {
        return new SystemExperiment(plant, request, JumpTable.of(plant).orElse(null));
    }

    /** Returns the experiment in which every unit draws from its own stream, as pairing two designs needs. */
    static SystemExperiment byUnit(Plant plant, Request request) {
        return new SystemExperiment(plant, request, null);
    }

    private SystemExperiment(Plant plant, Request request, @Nullable JumpTable jumps) {
        this.jumps = jumps;
        this.plant = plant;
        this.request = request;
        sortedTimes = Arrays.stream(request.timeArray()).sorted().distinct().toArray();
        slots = new Slots(sortedTimes.length, plant.model.components().size());
        events = plant.eventsUntil(request.end());
        if (!(events <= Plant.MOST_EVENTS)) {
            throw Plant.tooManyEvents();
        }
    }

    @Override
    public int width() {
        return slots.width();
    }

    @Override
    public double events() {
        return events;
    }

    @Override
    public int partner(int observation) {
        return slots.partner(observation);
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        if (jumps != null) {
            return new JumpLoop(jumps, plant.units, recorder(), request.end(), checkpoint);
        }
        return plant.hasIndependentUnits()
                ? new HistoryLoop(plant, recorder(), request.end(), events, checkpoint)
                : generalLoop(checkpoint);
    }

    EventLoop generalLoop(Runnable checkpoint) {
        return new EventLoop(plant, recorder(), request.end(), checkpoint);
    }

    private Recorder recorder() {
        return new Recorder(plant, slots, request.horizon(), sortedTimes);
    }

    /** Returns a curve in the order of the request, from a figure for the rank of each time. */
    Curve curve(IntFunction<Estimate> atRank) {
        return Curve.of(
                request.times(),
                i -> atRank.apply(
                        Arrays.binarySearch(sortedTimes, request.times().get(i))));
    }

    int lastRank() {
        return sortedTimes.length - 1;
    }
}
