package dev.reliability.sim;

import dev.reliability.sim.internal.Experiment;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;

/**
 * The fast path for a small system of exponential units. It walks the lumped chain with one random number an event, some
 * of whose bits give the stay and the others the jump, and only adds up each kind of jump.
 */
final class JumpLoop implements Experiment.Replicator {
    private static final int STEPS = 1000;

    private final JumpTable table;
    private final Recorder recorder;
    private final double horizon;
    private final double end;
    private final Runnable checkpoint;
    private final Streams random = new Streams();
    private final long[] counts;
    private final double[] stays;

    private int row;
    private double entered;
    /** The kinds below this need no recording of their own: all, once the first outage has been noted. */
    private int ordinaryKinds;

    JumpLoop(JumpTable table, Timeline timeline, Runnable checkpoint) {
        this.table = table;
        this.checkpoint = checkpoint;
        recorder = timeline.recorder();
        horizon = timeline.request.horizon();
        end = timeline.request.end() * Plant.SAME_INSTANT;
        counts = new long[table.kinds.count()];
        stays = new double[counts.length];
    }

    @Override
    public void play(long key, double[] observations) {
        recorder.start(observations);
        random.moveTo(key);
        row = table.row(0);
        entered = 0;
        ordinaryKinds = table.kinds.stopping(0);
        Arrays.fill(counts, 0);
        Arrays.fill(stays, 0);
        playUntil(horizon);
        table.kinds.book(counts, stays, recorder);
        recorder.spend(table.cause(row), horizon - entered);
        if (recorder.nextCurveTime() <= end) {
            playUntil(end);
        }
        recorder.close();
    }

    private void playUntil(double stop) {
        do {
            checkpoint.run();
            walk(stop < recorder.nextCurveTime() ? stop : recorder.nextCurveTime());
        } while (step(stop));
    }

    /** Takes any one event. If that is past the stop, it returns false and leaves the event to be drawn again. */
    private boolean step(double stop) {
        long position = random.position();
        long bits = random.nextLong();
        double stay = JumpTable.meanStay(table.entries, row) * ExponentialLayers.draw(bits, random);
        recorder.readCurves(entered + stay, table.cause(row) != Recorder.NONE);
        if (!(entered + stay <= stop)) {
            random.moveTo(position);
            return false;
        }
        int jump = table.draw(row, bits, random);
        int kind = JumpTable.kind(jump);
        counts[kind]++;
        stays[kind] += stay;
        row = JumpTable.nextRow(jump);
        entered += stay;
        if (kind >= ordinaryKinds) {
            recorder.noteOutage(entered);
            ordinaryKinds = counts.length;
        }
        return true;
    }

    /**
     * Does as {@link #step}, until an event needs more random numbers, is past the stop, or is the first outage. With no
     * call in the loop, its variables stay in registers.
     */
    private void walk(double stop) {
        long[] entries = table.entries;
        int columns = table.columns;
        int at = row;
        double time = entered;
        // Random numbers are made two events ahead and draws one, so that no step waits for them.
        long position = Streams.after(random.position(), 2);
        long bits = Streams.mix(Streams.after(position, -1));
        long nextBits = Streams.mix(position);
        double draw = ExponentialLayers.place(bits);
        int steps = 0;
        for (; steps < STEPS; steps++) {
            double stay = JumpTable.meanStay(entries, at) * draw;
            int jump = JumpTable.pick(entries, columns, at, bits);
            bits = nextBits;
            draw = ExponentialLayers.place(bits);
            position = Streams.after(position, 1);
            nextBits = Streams.mix(position);
            int kind = JumpTable.kind(jump);
            if (!(time + stay <= stop) || kind >= ordinaryKinds) {
                break;
            }
            counts[kind]++;
            stays[kind] += stay;
            at = JumpTable.nextRow(jump);
            time += stay;
        }
        random.moveTo(Streams.after(random.position(), steps));
        row = at;
        entered = time;
    }
}
