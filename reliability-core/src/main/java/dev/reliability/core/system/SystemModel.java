package dev.reliability.core.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A system that starts with everything new. Immutable: each setting returns a new model.
 *
 * <pre>{@code
 * SystemModel line = SystemModel.of(Block.series(feeder, Block.parallel(2, pump))).whileDown(WhileDown.SUSPENDED);
 * }</pre>
 */
public final class SystemModel {
    private final Block structure;
    private final List<Component> components;
    private final WhileDown whileDown;

    private SystemModel(Block structure, List<Component> components, WhileDown whileDown) {
        this.structure = structure;
        this.components = components;
        this.whileDown = whileDown;
    }

    /** Returns the system that is up while the block is. Components with the same name must be equal. */
    public static SystemModel of(Block structure) {
        Map<String, Component> byName = new LinkedHashMap<>();
        collect(structure, byName);
        return new SystemModel(structure, List.copyOf(byName.values()), WhileDown.RUNNING);
    }

    private static void collect(Block block, Map<String, Component> byName) {
        if (block instanceof Component component) {
            if (!byName.computeIfAbsent(component.name(), name -> component).equals(component)) {
                throw new IllegalArgumentException(
                        "two different components are named " + component.name() + "; give each its own name");
            }
            return;
        }
        for (Block member : ((Group) block).members()) {
            collect(member, byName);
        }
    }

    /** Returns this system with a rule for outages; the default is {@link WhileDown#RUNNING}. */
    public SystemModel whileDown(WhileDown rule) {
        return new SystemModel(structure, components, Objects.requireNonNull(rule, "rule"));
    }

    /** Returns what the working components do during an outage. */
    public WhileDown whileDown() {
        return whileDown;
    }

    /** Returns the block diagram. */
    public Block structure() {
        return structure;
    }

    /** Returns the components, each once however many copies it has, in order of first use. */
    public List<Component> components() {
        return components;
    }
}
