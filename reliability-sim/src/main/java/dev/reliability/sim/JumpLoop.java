package dev.reliability.sim;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.sim.internal.Experiment;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** The fast path for a small system of exponential units: it walks the lumped chain, and needs no queue or sort. */
final class JumpLoop implements Experiment.Replicator {
    private static final int STEPS = 256;
    private static final int ROUNDS = 4;
    private static final StripTable EXPONENTIAL =
            StripTable.of(Exponential.ofRate(1)).orElseThrow();

    private final JumpTable table;
    private final Recorder recorder;
    private final double end;
    private final Runnable checkpoint;
    private final int units;
    private final Streams random = new Streams();
    private final DoubleSupplier exponential = EXPONENTIAL.sampler(random);
    private final int[] counts = new int[JumpTable.EVENT_MASK + 1];
    private final double[] changeTimes = new double[STEPS * ROUNDS];
    private final int[] changeEvents = new int[STEPS * ROUNDS];

    private int changes;
    private int state;
    private double nextTime;

    JumpLoop(JumpTable table, int units, Recorder recorder, double end, Runnable checkpoint) {
        this.table = table;
        this.units = units;
        this.recorder = recorder;
        this.end = end;
        this.checkpoint = checkpoint;
    }

    @Override
    public void play(long key, double[] observations) {
        recorder.start(observations);
        random.moveTo(key);
        state = 0;
        nextTime = table.meanStays[0] * exponential.getAsDouble();
        Arrays.fill(counts, 0, 2 * units, 0);
        walkTo(recorder.lastCounted());
        for (int unit = 0; unit < units; unit++) {
            recorder.countFailures(unit, counts[2 * unit + 1]);
        }
        walkTo(end);
        recorder.finish();
    }

    private void walkTo(double stop) {
        while (nextTime <= stop) {
            checkpoint.run();
            changes = 0;
            for (int round = 0; round < ROUNDS && nextTime <= stop; round++) {
                if (!walk(stop)) {
                    nextTime += table.meanStays[state] * EXPONENTIAL.drawFromRest(random);
                }
            }
            recorder.changes(changeTimes, changeEvents, changes);
        }
    }

    /**
     * Returns false if it stopped at one of the few stays that need a slow draw: with no call in the loop, its variables
     * stay in registers. Every jump is written as a change, and kept only if it is one, which is cheaper than a branch.
     */
    private boolean walk(double stop) {
        long[] entries = table.entries;
        short[] events = table.events;
        double[] meanStays = table.meanStays;
        int columnMask = table.columns - 1;
        int columnBits = Integer.bitCount(columnMask);
        int at = state;
        double time = nextTime;
        int kept = changes;
        long position = random.position();
        long last = Streams.after(position, 2 * STEPS);
        boolean drawn = true;
        while (position != last && time <= stop) {
            long bits = Streams.mix(Streams.after(position, 1));
            position = Streams.after(position, 2);
            int column = (at << columnBits) + ((int) bits & columnMask);
            long entry = entries[column];
            int own = (int) (((bits >>> 1) - entry) >> 63);
            at = (int) (entry >>> (own & JumpTable.STATE_BITS)) & JumpTable.STATE_MASK;
            int jump = events[2 * column - own];
            int event = jump & JumpTable.EVENT_MASK;
            counts[event]++;
            changeTimes[kept] = time;
            changeEvents[kept] = event;
            kept += jump >>> JumpTable.CHANGE_SHIFT;
            long stay = Streams.mix(position);
            if (!EXPONENTIAL.covers(stay)) {
                drawn = false;
                break;
            }
            time += meanStays[at] * EXPONENTIAL.place(stay);
        }
        random.moveTo(position);
        state = at;
        nextTime = time;
        changes = kept;
        return drawn;
    }
}
