package dev.reliability.sim.internal.outlook;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.system.Component;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.List;

/** Lives that are long enough to keep a system up by themselves. */
public final class LongLives {
    /** No run meets a life whose cumulative hazard is higher. */
    private static final double LAST_HAZARD = 60;

    private LongLives() {}

    /**
     * Returns their effects on the time to the first outage.
     *
     * @param lives how many a unit begins before that outage
     */
    public static RareEffects effects(CompiledPlant plant, double lives) {
        List<Component> parts = plant.model.components();
        if (parts.stream().allMatch(part -> part.life() instanceof Exponential)) {
            return RareEffects.NONE;
        }
        double longest = parts.stream()
                .map(Component::life)
                .distinct()
                .mapToDouble(life -> life.inverseCumulativeHazard(LAST_HAZARD))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return plant.structure()
                .map(structure -> RareEffects.upTo(longest, time -> survival(structure, parts, lives, time)))
                .orElse(RareEffects.NONE);
    }

    private static double survival(StructureFunction structure, List<Component> parts, double lives, double time) {
        return structure
                .at(c -> {
                    Distribution life = parts.get(c).life();
                    boolean serviced = parts.get(c)
                            .preventive()
                            .filter(service -> service.interval() < time)
                            .isPresent();
                    double up = serviced ? 0 : Math.min(1, lives * life.survival(time));
                    return new StateProbability(up, 1 - up);
                })
                .system()
                .up();
    }
}
