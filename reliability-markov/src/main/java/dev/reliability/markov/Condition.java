package dev.reliability.markov;

/**
 * The code of a unit in a system's state: its phase, its status, its rank in a queue, and a flag for each depth of
 * standby at which it is in a running member. A new, working unit is 0.
 */
final class Condition {
    static final int WORKING = 0;
    static final int DEAD = 1;
    static final int AWAITING_PART = 2;
    static final int AWAITING_CREW = 3;
    static final int CALL_OUT = 4;
    static final int REPAIR = 5;

    static final int DEEPEST_STANDBY = 4;

    private static final int FLAGS = (1 << DEEPEST_STANDBY) - 1;
    private static final int DETAIL_SHIFT = DEEPEST_STANDBY + 3;

    private Condition() {}

    static int status(int code) {
        return (code >>> DEEPEST_STANDBY) & 7;
    }

    /** Returns the phase, or for a unit that waits, its rank from 0. */
    static int detail(int code) {
        return code >>> DETAIL_SHIFT;
    }

    /** Returns a code with another status and detail, and the same flags. */
    static int with(int code, int status, int detail) {
        return (code & FLAGS) | (status << DEEPEST_STANDBY) | (detail << DETAIL_SHIFT);
    }
}
