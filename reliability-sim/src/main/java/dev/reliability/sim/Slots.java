package dev.reliability.sim;

/** Where each observation of a replication lies. Those that do not depend on the components come first. */
record Slots(int times, int components) {
    static final int DOWN_SHARE = 0;
    static final int UP_SHARE = 1;
    static final int OUTAGES = 2;
    static final int ANY_OUTAGE = 3;
    static final int FIRST_OUTAGE = 4;
    static final int FIRST_OUTAGE_SEEN = 5;
    private static final int FIXED = 6;

    /** Whether the system is down at the time with this rank. */
    int downAt(int rank) {
        return FIXED + rank;
    }

    /** Whether an outage has begun by the time with this rank. */
    int failedBy(int rank) {
        return FIXED + times + rank;
    }

    int common() {
        return FIXED + 2 * times;
    }

    int failures(int component) {
        return common() + component;
    }

    int outagesBy(int component) {
        return common() + components + component;
    }

    int width() {
        return common() + 2 * components;
    }

    int partner(int slot) {
        return slot >= outagesBy(0) ? OUTAGES : slot;
    }
}
