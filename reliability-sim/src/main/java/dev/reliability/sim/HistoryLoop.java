package dev.reliability.sim;

import dev.reliability.sim.internal.Experiment;
import java.util.function.DoubleSupplier;

/**
 * The fast path for independent units. For a window of time it draws each unit's history on its own, sorts the events
 * and sweeps them once. It draws the same times as {@link EventLoop}, and so plays the same replication.
 */
final class HistoryLoop implements Experiment.Replicator {
    private static final int EVENTS_PER_WINDOW = 1024;

    private final Plant plant;
    private final Recorder recorder;
    private final double end;
    private final double window;
    private final Runnable checkpoint;
    private final Draws draws;
    private final Structure structure;
    private final EventBuffer buffer = new EventBuffer();
    private final double[] next;
    private final boolean[] down;

    HistoryLoop(Plant plant, Recorder recorder, double end, double events, Runnable checkpoint) {
        this.plant = plant;
        this.recorder = recorder;
        this.end = end * Plant.SAME_INSTANT;
        this.checkpoint = checkpoint;
        // Each window visits every unit, so it must hold several events for each.
        double wanted = Math.max(EVENTS_PER_WINDOW, Math.min(8.0 * plant.units, plant.units + 1e6));
        window = this.end / Math.ceil(events / wanted);
        draws = new Draws(plant);
        structure =
                plant.units <= TruthTable.MOST_UNITS ? new TruthTable(plant.wiring) : new GateCounters(plant.wiring);
        next = new double[plant.units];
        down = new boolean[plant.units];
    }

    @Override
    public void play(long key, double[] observations) {
        recorder.start(observations);
        draws.start(key);
        structure.reset();
        for (int unit = 0; unit < plant.units; unit++) {
            next[unit] = draws.draw(unit, draws.lives(unit));
            down[unit] = false;
        }
        double start = 0;
        do {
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
            if (next[unit] <= stop) {
                count = drawHistory(unit, stop, count);
            }
        }
        buffer.sort(count, start, stop);
        recorder.changes(buffer, structure.sweep(buffer.events, buffer.order, count));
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

    private int drawTimes(int unit, double stop, int first) {
        DoubleSupplier sooner = down[unit] ? draws.lives(unit) : draws.repairs(unit);
        DoubleSupplier later = down[unit] ? draws.repairs(unit) : draws.lives(unit);
        double time = next[unit];
        int count = first;
        draws.enter(unit);
        while (time <= stop) {
            if (count + 2 > buffer.times.length) {
                buffer.grow();
            }
            for (double[] times = buffer.times; count < times.length - 1 && time <= stop; count += 2) {
                times[count] = time;
                time += sooner.getAsDouble();
                if (time > stop) {
                    count++;
                    break;
                }
                times[count + 1] = time;
                time += later.getAsDouble();
            }
        }
        draws.leave(unit);
        next[unit] = time;
        return count;
    }
}
