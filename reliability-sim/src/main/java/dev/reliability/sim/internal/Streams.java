package dev.reliability.sim.internal;

import java.util.random.RandomGenerator;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014), with a position that can be saved and set. Every unit of a system draws
 * from its own place in the sequence, so its history does not depend on the order in which a loop visits the units,
 * and two designs that share a unit see the same luck. Library generators would allocate for each such move.
 */
public final class Streams implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long position;

    /** Creates a generator that must be moved to a position before use. */
    public Streams() {}

    /** Returns the key of a numbered part of something that has a key: a replication of a seed, a unit of that. */
    public static long key(long parent, long part) {
        return mix(mix(parent + GOLDEN_GAMMA) + part * GOLDEN_GAMMA);
    }

    /** Returns the key of a name. */
    public static long key(String name) {
        return name.chars().asLongStream().reduce(0, Streams::key);
    }

    /** Returns the position some draws later, for a loop that keeps its own. */
    public static long after(long position, int draws) {
        return position + draws * GOLDEN_GAMMA;
    }

    /** Returns the draw that ends at a position. */
    public static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Returns where the next draw comes from. */
    public long position() {
        return position;
    }

    /** Continues from a key or a saved position. */
    public void moveTo(long saved) {
        position = saved;
    }

    @Override
    public long nextLong() {
        position += GOLDEN_GAMMA;
        return mix(position);
    }
}
