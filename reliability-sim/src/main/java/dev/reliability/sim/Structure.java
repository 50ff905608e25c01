package dev.reliability.sim;

/** Follows whether the system is up as its units fail and come back. One per thread. */
interface Structure {
    /** Makes every unit work. */
    void reset();

    /**
     * Applies events in order, and lists the positions of those that stop or restart the system.
     *
     * @param events twice the unit, plus 1 for a failure
     * @return the number of positions written to {@code changes}
     */
    int sweep(int[] events, int count, int[] changes);
}
