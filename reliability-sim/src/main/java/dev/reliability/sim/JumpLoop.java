package dev.reliability.sim;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.sim.internal.Experiment;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;

/** The fast path for a small system of exponential units: it walks the lumped chain, and needs no queue or sort. */
final class JumpLoop implements Experiment.Replicator {
    private static final int BATCH = 1024;
    private static final StripTable EXPONENTIAL =
            StripTable.of(Exponential.ofRate(1)).orElseThrow();

    private final JumpTable table;
    private final Recorder recorder;
    private final double end;
    private final Runnable checkpoint;
    private final int units;
    private final Streams random = new Streams();
    private final StripTable.Sampler exponential = EXPONENTIAL.sampler(random);
    private final int[] counts = new int[JumpTable.EVENT_MASK + 1];
    private final double[] changeTimes = new double[BATCH];
    private final int[] changeEvents = new int[BATCH];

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
            recorder.changes(changeTimes, changeEvents, walkBatch(stop));
        }
    }

    /** Every jump is written as a change, and kept only if it is one: that costs less than a mispredicted branch. */
    private int walkBatch(double stop) {
        long[] entries = table.entries;
        short[] events = table.events;
        double[] meanStays = table.meanStays;
        int columnMask = table.columns - 1;
        int columnBits = Integer.bitCount(columnMask);
        int at = state;
        double time = nextTime;
        int changes = 0;
        for (int i = 0; i < BATCH && time <= stop; i++) {
            long bits = random.nextLong();
            int column = (at << columnBits) + ((int) bits & columnMask);
            long entry = entries[column];
            int own = (int) (((bits >>> 1) - entry) >> 63);
            at = (int) (entry >>> (own & JumpTable.STATE_BITS)) & JumpTable.STATE_MASK;
            int jump = events[2 * column - own];
            int event = jump & JumpTable.EVENT_MASK;
            counts[event]++;
            changeTimes[changes] = time;
            changeEvents[changes] = event;
            changes += jump >>> JumpTable.CHANGE_SHIFT;
            time += meanStays[at] * exponential.getAsDouble();
        }
        state = at;
        nextTime = time;
        return changes;
    }
}
