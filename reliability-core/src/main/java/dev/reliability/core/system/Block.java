package dev.reliability.core.system;

import java.io.Serializable;

/**
 * A part of a reliability block diagram: a {@link Component}, or a {@link Group} of blocks.
 *
 * <pre>{@code
 * Block machine = Block.series(drive, transmission, mower);
 * Block fleet = Block.kOfN(4, 5, machine);
 * }</pre>
 *
 * <p>A component that is used twice is one shared component, as in a bridge. Only the factories that take a number of
 * copies make new, independent ones; inside each copy, sharing works as it does outside.
 */
public sealed interface Block extends Serializable permits Component, Group {
    /** Returns the block that is up while all its members are. */
    static Block series(Block... members) {
        return Group.of(Group.Kind.SERIES, members.length, members);
    }

    /** Returns the block that is up while all of the independent copies are. */
    static Block series(int copies, Block of) {
        return Group.ofCopies(Group.Kind.SERIES, copies, copies, of);
    }

    /** Returns the block that is up while any of its members is. */
    static Block parallel(Block... members) {
        return kOfN(1, members);
    }

    /** Returns the block that is up while any of the independent copies is. */
    static Block parallel(int copies, Block of) {
        return kOfN(1, copies, of);
    }

    /** Returns the block that is up while at least k of its members are. */
    static Block kOfN(int k, Block... members) {
        return Group.of(Group.Kind.K_OF_N, k, members);
    }

    /** Returns the block that is up while at least k of the independent copies are. */
    static Block kOfN(int k, int copies, Block of) {
        return Group.ofCopies(Group.Kind.K_OF_N, k, copies, of);
    }

    /** Returns the block in which k members run, and the others wait to take over. */
    static Block standby(int k, Standby rule, Block... members) {
        return Group.of(Group.Kind.STANDBY, k, members).with(rule);
    }

    /** Returns the block in which k of the copies run, and the others wait to take over. */
    static Block standby(int k, Standby rule, int copies, Block of) {
        return Group.ofCopies(Group.Kind.STANDBY, k, copies, of).with(rule);
    }
}
