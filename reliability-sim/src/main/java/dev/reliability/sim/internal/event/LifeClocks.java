package dev.reliability.sim.internal.event;

import dev.reliability.sim.internal.plant.ComponentRules;
import dev.reliability.sim.internal.plant.UnitSamplers;
import dev.reliability.sim.internal.plant.UnitStatus;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.state.EventQueue;

/**
 * The ages of the working units. The age at which a unit will fail is drawn when it starts, and it then ages at its own
 * speed on the {@link OperatingClock}. Its run ends at that age, or earlier at an alarm that a policy has set.
 */
final class LifeClocks {
    // The entries of one unit lie together. AGE is what it had reached at the operating time SINCE.
    private static final int AGE = 0;
    private static final int SINCE = 1;
    private static final int SPEED = 2;
    private static final int LIFE = 3;
    private static final int ALARM = 4;
    private static final int ENTRIES = 5;

    private final EventLoop loop;
    private final OperatingClock clock;
    private final EventQueue runEnds;
    private final UnitSamplers samplers;
    private final double[] units;

    LifeClocks(EventLoop loop) {
        this.loop = loop;
        clock = loop.clock;
        runEnds = clock.runEnds;
        samplers = loop.samplers;
        units = loop.state.doubles(ENTRIES * loop.plant.units);
    }

    /** Gives a unit its speed at time 0. */
    void startAt(int unit, double speed) {
        units[ENTRIES * unit + SPEED] = speed;
    }

    /** Draws the life of a unit that has survived to an age. */
    void prepareRun(int unit, ComponentRules rules, double age, double alarm) {
        double life = samplers.lifeBeyond(unit, rules.life(), age);
        int at = ENTRIES * unit;
        units[at + AGE] = age;
        units[at + ALARM] = alarm;
        units[at + LIFE] = life;
    }

    /** Lets a unit age from now on. */
    void startRun(int unit) {
        int at = ENTRIES * unit;
        double time = clock.time();
        units[at + SINCE] = time;
        double left = Math.min(units[at + LIFE], units[at + ALARM]) - units[at + AGE];
        double speed = units[at + SPEED];
        if (speed != 1 || left < 0) { // the usual case needs no division
            left = speed == 0 ? Double.POSITIVE_INFINITY : Math.max(0, left) / speed;
        }
        runEnds.set(unit, EventLoop.END_OF_RUN, time + left);
    }

    /** Returns whether a unit's run ends at its alarm. A life that ends at that very age is a failure. */
    boolean endsAtAlarm(int unit) {
        return units[ENTRIES * unit + ALARM] < units[ENTRIES * unit + LIFE];
    }

    /** Lets a unit that has reached its alarm run on. */
    void clearAlarm(int unit) {
        units[ENTRIES * unit + AGE] = Math.max(units[ENTRIES * unit + AGE], units[ENTRIES * unit + ALARM]);
        units[ENTRIES * unit + ALARM] = Double.POSITIVE_INFINITY;
        startRun(unit);
    }

    /** Returns the age as it was drawn, which has none of the clock's rounding errors. */
    double ageAtEndOfLife(int unit) {
        return units[ENTRIES * unit + LIFE];
    }

    double ageOf(int unit) {
        int at = ENTRIES * unit;
        double passed = clock.time() - units[at + SINCE];
        // Rounding within an instant adds no age, or a unit that has only just started would no longer be new.
        double age = units[at + AGE]
                + (loop.now + passed > loop.now * EventLimits.SAME_INSTANT ? units[at + SPEED] * passed : 0);
        return Math.min(age, units[at + LIFE]);
    }

    double speedOf(int unit) {
        return units[ENTRIES * unit + SPEED];
    }

    void setSpeed(int unit, double speed) {
        boolean works = loop.status[unit] == UnitStatus.WORKS;
        if (works) {
            units[ENTRIES * unit + AGE] = ageOf(unit);
        }
        units[ENTRIES * unit + SPEED] = speed;
        if (works) {
            startRun(unit);
        }
    }
}
