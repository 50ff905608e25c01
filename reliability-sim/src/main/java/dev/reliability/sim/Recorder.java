package dev.reliability.sim;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Turns the outages of one replication into its observations. One per thread. */
final class Recorder {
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

    void countFailures(int unit, int failures) {
        observed[slots.failures(componentOf[unit])] += failures;
    }

    /** Records that the system stopped, set off by a unit, or that it restarted. */
    void change(double time, int unit) {
        passTo(time);
        down = !down;
        if (down) {
            stoppedBy = componentOf[unit];
            if (observed[Slots.FIRST_OUTAGE_SEEN] == 0) {
                observed[Slots.FIRST_OUTAGE_SEEN] = 1;
                observed[Slots.FIRST_OUTAGE] = time;
            }
            if (time <= lastCounted) {
                observed[Slots.OUTAGES]++;
                observed[slots.outagesBy(componentOf[unit])]++;
            }
        }
    }

    /** Records changes in order; an event is twice the unit, plus 1 for a failure. */
    void changes(double[] at, int[] events, int count) {
        int i = 0;
        while (i < count) {
            change(at[i], events[i++] >>> 1);
            if (!down) {
                i = wholeOutages(at, events, i, count);
            }
        }
    }

    /** Takes outages in pairs of changes for as long as neither a curve's time nor the horizon comes between. */
    private int wholeOutages(double[] at, int[] events, int first, int count) {
        double limit = Math.min(horizon, times[nextTime]);
        int causes = slots.outagesBy(0);
        double up = 0;
        double lost = 0;
        double restart = since;
        int i = first;
        for (; i + 1 < count && at[i + 1] <= limit; i += 2) {
            up += at[i] - restart;
            restart = at[i + 1];
            lost += restart - at[i];
            int slot = causes + componentOf[events[i] >>> 1];
            observed[slot]++;
            observed[slot + slots.components()] += restart - at[i];
        }
        since = restart;
        observed[Slots.UP_SHARE] += up;
        observed[Slots.DOWN_SHARE] += lost;
        observed[Slots.OUTAGES] += (i - first) / 2.0;
        return i;
    }

    private void passTo(double time) {
        double until = time < horizon ? time : horizon;
        observed[down ? Slots.DOWN_SHARE : Slots.UP_SHARE] += until - since;
        observed[slots.downBy(stoppedBy)] += down ? until - since : 0;
        since = until;
        for (; times[nextTime] < time; nextTime++) {
            observed[slots.downAt(nextTime)] = down ? 1 : 0;
            observed[slots.failedBy(nextTime)] = observed[Slots.FIRST_OUTAGE_SEEN];
        }
    }

    void finish() {
        passTo(Double.POSITIVE_INFINITY);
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
