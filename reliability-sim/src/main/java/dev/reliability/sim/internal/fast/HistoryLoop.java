package dev.reliability.sim.internal.fast;

import dev.reliability.sim.internal.observation.OutageRecorder;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.ComponentRules;
import dev.reliability.sim.internal.plant.GateCounters;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.plant.StructureFunction;
import dev.reliability.sim.internal.plant.TruthTable;
import dev.reliability.sim.internal.plant.UnitSamplers;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.replication.Experiment;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for independent units. For a window of time it draws each unit's history on its own, sorts the events
 * and sweeps them once. It draws the same times as the general loop, and so plays the same replication.
 */
public final class HistoryLoop implements Experiment.Replicator {
    private static final int EVENTS_PER_WINDOW = 1024;

    private final CompiledPlant plant;
    private final OutageRecorder recorder;
    private final double end;
    private final double window;
    private final Runnable checkpoint;
    private final UnitSamplers samplers;
    private final StructureFunction structure;
    private final EventBuffer buffer = new EventBuffer();

    /** The time of each unit's next failure or return. */
    private final double[] nextEvent;

    private final boolean[] down;

    private @Nullable StationaryStart firstAges;

    /** Takes the time at which a replication ends, and roughly how many events it has. */
    public HistoryLoop(CompiledPlant plant, OutageRecorder recorder, double end, double events, Runnable checkpoint) {
        this.plant = plant;
        this.recorder = recorder;
        this.end = end * EventLimits.SAME_INSTANT;
        this.checkpoint = checkpoint;
        // Each window visits every unit, so it must hold several events for each.
        double wanted = Math.max(EVENTS_PER_WINDOW, Math.min(8.0 * plant.units, plant.units + 1e6));
        window = this.end / Math.ceil(events / wanted);
        samplers = new UnitSamplers(plant);
        structure = plant.units <= TruthTable.MOST_UNITS
                ? new TruthTable(plant.gateGraph)
                : new GateCounters(plant.gateGraph);
        nextEvent = new double[plant.units];
        down = new boolean[plant.units];
    }

    /** Starts each replication from those ages, or with null from new. */
    public HistoryLoop from(@Nullable StationaryStart ages) {
        firstAges = ages;
        return this;
    }

    @Override
    public void play(long key, double[] observations) {
        recorder.start(observations);
        samplers.start(key);
        structure.reset();
        for (int unit = 0; unit < plant.units; unit++) {
            double age = firstAges == null ? 0 : samplers.stationaryAge(unit, firstAges);
            nextEvent[unit] = samplers.lifeBeyond(unit, plant.rulesOf(unit).life(), age) - age;
            down[unit] = false;
        }
        double start = 0;
        do {
            // No window straddles the horizon, so its failures count either all or not at all.
            double limit = start < recorder.lastCounted() ? recorder.lastCounted() : end;
            double stop = Math.min(limit, start + window);
            playWindow(start, stop);
            start = stop;
        } while (start < end);
        recorder.finish();
    }

    private void playWindow(double start, double stop) {
        checkpoint.run();
        int count = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            if (nextEvent[unit] <= stop) {
                count = drawHistory(unit, stop, count);
            }
        }
        buffer.sort(count, start, stop);
        int changes = structure.keepSystemChanges(buffer.events, buffer.order, count);
        recorder.recordChanges(buffer.times, buffer.events, buffer.order, changes);
    }

    /** Adds a unit's events up to the stop, and returns how many the buffer then has. */
    private int drawHistory(int unit, double stop, int first) {
        int event = 2 * unit + (down[unit] ? 0 : 1);
        int count = drawTimes(unit, stop, first);
        for (int i = first; i < count; i++) {
            buffer.events[i] = event;
            event ^= 1;
        }
        if (stop <= recorder.lastCounted()) {
            int failures = (count - first + (down[unit] ? 0 : 1)) / 2;
            recorder.countFailures(plant.componentOf[unit], failures, 0);
        }
        down[unit] = (event & 1) == 0;
        return count;
    }

    /** Adds the times of those events, two to a turn, so that each call site keeps to one sampler. */
    private int drawTimes(int unit, double stop, int first) {
        ComponentRules rules = plant.rulesOf(unit);
        DoubleSupplier lives = samplers.samplerOf(rules.life());
        DoubleSupplier repairs = rules.repaired() ? samplers.samplerOf(rules.repair()) : () -> Double.POSITIVE_INFINITY;
        DoubleSupplier firstPeriod = down[unit] ? lives : repairs;
        DoubleSupplier secondPeriod = down[unit] ? repairs : lives;
        double time = nextEvent[unit];
        int count = first;
        samplers.selectStream(unit);
        while (time <= stop) {
            if (count + 2 > buffer.times.length) {
                buffer.grow();
            }
            for (double[] times = buffer.times; count < times.length - 1 && time <= stop; count += 2) {
                times[count] = time;
                time += firstPeriod.getAsDouble();
                if (time > stop) {
                    count++;
                    break;
                }
                times[count + 1] = time;
                time += secondPeriod.getAsDouble();
            }
        }
        samplers.saveStream(unit);
        nextEvent[unit] = time;
        return count;
    }
}
