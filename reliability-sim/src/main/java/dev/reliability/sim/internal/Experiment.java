package dev.reliability.sim.internal;

import java.io.Serializable;

/** A random experiment, each replication of which yields the same number of observations. */
public interface Experiment extends Serializable {
    /** Returns the number of observations of a replication. */
    int width();

    /** Returns roughly how many events a replication has. Only the size of the blocks depends on it. */
    double events();

    /** Returns a workspace for one thread, which calls {@code checkpoint} now and then so that it can be stopped. */
    Replicator replicator(Runnable checkpoint);

    /** Returns the observation that this one is a share of, so that their covariance is kept; by default, itself. */
    default int partner(int observation) {
        return observation;
    }

    /** Returns the observations whose spread between replications is kept. */
    default int[] spreads() {
        return new int[0];
    }

    /** Plays replications, one at a time. */
    interface Replicator {
        /** Plays the replication whose random numbers all derive from the key, into an array of zeros. */
        void play(long key, double[] observations);
    }
}
