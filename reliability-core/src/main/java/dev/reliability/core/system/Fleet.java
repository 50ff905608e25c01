package dev.reliability.core.system;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Machines of one design, of which some must work, in both of the ways to build them.
 *
 * <pre>{@code
 * Fleet mowers = Fleet.of(4, 5, drive, transmission, mower);
 * SystemModel whole = SystemModel.of(mowers.traditional());
 * SystemModel swappable = SystemModel.of(mowers.modular());
 * }</pre>
 */
public final class Fleet {
    private final Block traditional;
    private final Block modular;

    private Fleet(Block traditional, Block modular) {
        this.traditional = traditional;
        this.modular = modular;
    }

    /** Returns the fleet that needs k of its n machines, each a series of units that share no component. */
    public static Fleet of(int k, int n, Block... units) {
        Set<String> seen = new HashSet<>();
        for (Block unit : units) {
            for (Component component : SystemModel.of(unit).components()) {
                if (!seen.add(component.name())) {
                    throw new IllegalArgumentException(component.name()
                            + " is in two units of the machine, which could then not be swapped apart; use it in one");
                }
            }
        }
        return new Fleet(
                Block.kOfN(k, n, Block.series(units)),
                Block.series(
                        Arrays.stream(units).map(unit -> Block.kOfN(k, n, unit)).toArray(Block[]::new)));
    }

    /** Returns the build whose units cannot be swapped: it is up while k whole machines are. */
    public Block traditional() {
        return traditional;
    }

    /** Returns the build whose units swap between machines: it is up while k units of each type are. */
    public Block modular() {
        return modular;
    }
}
