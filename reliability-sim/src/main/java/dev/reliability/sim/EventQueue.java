package dev.reliability.sim;

import java.util.Arrays;

/** The earliest of a fixed number of timers, in a tournament tree without branches. Ties go to the lowest timer. */
final class EventQueue {
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final int leaves;

    // Non-negative doubles order as their bits do, and integers can be selected without a branch.
    private final long[] keys;
    private final int[] winners;

    EventQueue(int timers) {
        leaves = Integer.highestOneBit(Math.max(1, 2 * timers - 1));
        keys = new long[2 * leaves];
        winners = new int[2 * leaves];
        Arrays.setAll(winners, node -> Math.max(0, node - leaves));
    }

    void clear() {
        Arrays.fill(keys, NEVER);
    }

    double earliest() {
        return Double.longBitsToDouble(keys[1]);
    }

    int first() {
        return winners[1];
    }

    void cancel(int timer) {
        set(timer, Double.POSITIVE_INFINITY);
    }

    void set(int timer, double time) {
        int node = leaves + timer;
        long key = Double.doubleToRawLongBits(time);
        int winner = timer;
        keys[node] = key;
        while (node > 1) {
            long rival = keys[node ^ 1];
            long beaten = (rival - key - (node & 1)) >> 63;
            key ^= (key ^ rival) & beaten;
            winner ^= (winner ^ winners[node ^ 1]) & (int) beaten;
            node >>= 1;
            keys[node] = key;
            winners[node] = winner;
        }
    }
}
