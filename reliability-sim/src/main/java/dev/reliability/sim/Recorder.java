package dev.reliability.sim;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Turns the outages of one replication into its observations. One per thread. */
final class Recorder {
    /** Stands for no component, as the cause of the time for which the system is up. */
    static final int NONE = -1;

    private final Slots slots;
    private final int[] componentOf;
    private final double horizon;
    private final double lastCounted;
    private final double[] times;

    private double[] observed = new double[0];
    private double since;
    private boolean down;
    private int stoppedBy;
    private int nextTime;

    /** Takes the times of the curves in ascending order. */
    Recorder(int[] componentOf, Slots slots, double horizon, double[] sortedTimes) {
        this.slots = slots;
        this.componentOf = componentOf;
        this.horizon = horizon;
        this.lastCounted = horizon * Plant.SAME_INSTANT;
        this.times = DoubleStream.concat(
                        Arrays.stream(sortedTimes).map(t -> t * Plant.SAME_INSTANT),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
    }

    void start(double[] observations) {
        observed = observations;
        since = 0;
        down = false;
        nextTime = 0;
    }

    /** Records that the system is down from the start, which ends its reliability but is no new outage. */
    void startDown() {
        down = true;
        observed[Slots.FIRST_OUTAGE_SEEN] = 1;
    }

    /** Returns the last time that belongs to the horizon. */
    double lastCounted() {
        return lastCounted;
    }

    /** Counts failures of a component's units, and the outages that they set off and that were not recorded as changes. */
    void countFailures(int component, double failures, double outages) {
        observed[slots.failures(component)] += failures;
        observed[slots.outagesBy(component)] += outages;
        observed[Slots.OUTAGES] += outages;
    }

    /** Books a part of the horizon that lies in outages with a cause, or in none. */
    void spend(int cause, double length) {
        if (cause == NONE) {
            observed[Slots.UP_SHARE] += length;
        } else {
            observed[Slots.DOWN_SHARE] += length;
            observed[slots.downBy(cause)] += length;
        }
    }

    /** Keeps the time, if this is the first outage. */
    void noteOutage(double time) {
        if (observed[Slots.FIRST_OUTAGE_SEEN] == 0) {
            observed[Slots.FIRST_OUTAGE_SEEN] = 1;
            observed[Slots.FIRST_OUTAGE] = time;
        }
    }

    double nextCurveTime() {
        return times[nextTime];
    }

    /** Records the state for the times of the curves that come before a time. */
    void readCurves(double time, boolean isDown) {
        for (; times[nextTime] < time; nextTime++) {
            observed[slots.downAt(nextTime)] = isDown ? 1 : 0;
            observed[slots.failedBy(nextTime)] = observed[Slots.FIRST_OUTAGE_SEEN];
        }
    }

    /** Records that the system stopped, set off by a unit, or that it restarted. */
    void change(double time, int unit) {
        passTo(time);
        down = !down;
        if (down) {
            stoppedBy = componentOf[unit];
            noteOutage(time);
            if (time <= lastCounted) {
                observed[Slots.OUTAGES]++;
                observed[slots.outagesBy(componentOf[unit])]++;
            }
        }
    }

    /** Records the first events in a buffer's order as changes. */
    void changes(EventBuffer buffer, int count) {
        int i = 0;
        while (i < count) {
            int index = buffer.order[i++];
            change(buffer.times[index], buffer.events[index] >>> 1);
            if (!down) {
                i = wholeOutages(buffer, i, count);
            }
        }
    }

    /** Takes outages in pairs of changes for as long as neither a curve's time nor the horizon comes between. */
    private int wholeOutages(EventBuffer buffer, int first, int count) {
        double[] at = buffer.times;
        int[] order = buffer.order;
        double limit = Math.min(horizon, times[nextTime]);
        int causes = slots.outagesBy(0);
        double up = 0;
        double lost = 0;
        double restart = since;
        int i = first;
        for (; i + 1 < count && at[order[i + 1]] <= limit; i += 2) {
            double stop = at[order[i]];
            up += stop - restart;
            restart = at[order[i + 1]];
            lost += restart - stop;
            int slot = causes + componentOf[buffer.events[order[i]] >>> 1];
            observed[slot]++;
            observed[slot + slots.components()] += restart - stop;
        }
        since = restart;
        observed[Slots.UP_SHARE] += up;
        observed[Slots.DOWN_SHARE] += lost;
        observed[Slots.OUTAGES] += (i - first) / 2.0;
        return i;
    }

    private void passTo(double time) {
        double until = time < horizon ? time : horizon;
        spend(down ? stoppedBy : NONE, until - since);
        since = until;
        readCurves(time, down);
    }

    /** Ends a replication whose changes were recorded. */
    void finish() {
        passTo(Double.POSITIVE_INFINITY);
        close();
    }

    /** Ends a replication whose whole horizon is booked. */
    void close() {
        if (horizon > 0) {
            observed[Slots.DOWN_SHARE] /= horizon;
            observed[Slots.UP_SHARE] /= horizon;
            for (int slot = slots.downBy(0); slot < slots.downBy(slots.components()); slot++) {
                observed[slot] /= horizon;
            }
        }
        observed[Slots.ANY_OUTAGE] = observed[Slots.OUTAGES] > 0 ? 1 : 0;
    }
}
