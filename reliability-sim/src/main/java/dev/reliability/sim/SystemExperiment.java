package dev.reliability.sim;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.Request;
import dev.reliability.core.internal.SystemMeasures;
import dev.reliability.sim.internal.Intervals;
import dev.reliability.sim.internal.Tally;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A system from time 0 to its horizon or last time. */
final class SystemExperiment extends Timeline {
    final Plant plant;
    private final double events;
    private final @Nullable JumpTable jumps;

    private SystemExperiment(Plant plant, Request request, @Nullable JumpTable jumps) {
        super(request, plant.model.components().size(), plant.componentOf);
        this.plant = plant;
        this.jumps = jumps;
        events = plant.eventsUntil(request.end());
        if (!(events <= Plant.MOST_EVENTS)) {
            throw Plant.tooManyEvents();
        }
    }

    /** Returns the experiment on the fastest loop that suits the model. */
    static SystemExperiment fastest(Plant plant, Request request) {
        return new SystemExperiment(
                plant, request, request.end() > 0 ? JumpTable.of(plant).orElse(null) : null);
    }

    /** Returns the experiment in which every unit draws from its own stream, as pairing two designs needs. */
    static SystemExperiment byUnit(Plant plant, Request request) {
        return new SystemExperiment(plant, request, null);
    }

    @Override
    public double events() {
        return events;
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

    @Override
    EventLoop generalLoop(Runnable checkpoint) {
        return new EventLoop(plant, recorder(), request.end(), checkpoint);
    }

    @Override
    boolean isDeterministic() {
        return plant.isDeterministic();
    }

    @Override
    boolean canRestOn(Predicate<Distribution> property) {
        List<Boolean> has = plant.model.components().stream()
                .map(component -> property.test(component.life()))
                .toList();
        return plant.layout.isUp(unit -> has.get(plant.componentOf[unit]));
    }

    @Override
    void addOwnFigures(Results.Builder results, Tally tally, Intervals intervals) {
        results.put(
                Measure.FAILURES,
                SystemMeasures.perComponent(
                        plant.model, c -> intervals.amount(slots.failures(c), 1).times(1.0 / plant.layout.copies(c))));
        if (tally.sum(Slots.OUTAGES) == 0) {
            results.leaveOut(Measure.OUTAGE_SHARE, "no outage was seen");
        } else {
            results.put(
                    Measure.OUTAGE_SHARE,
                    SystemMeasures.perComponent(
                            plant.model,
                            c -> intervals.shareOfPartner(slots.outagesBy(c), tally.sum(Slots.ANY_OUTAGE))));
        }
    }
}
