package dev.reliability.sim.internal.plant;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.WhileDown;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The ages at which units are found in the long run. In a renewal process the age a has a density proportional to the
 * survival S(a), which is exact for independent units and near for the others.
 *
 * <p>The loops start with every unit up. One that would be down gets a negative age instead, and is new when that has
 * passed.
 */
@SuppressWarnings("serial")
public final class StationaryStart implements Serializable {

    /** Each component's cycle in the long run. */
    public final List<RoughCycle> cycles;

    private final List<Component> components;
    private final @Nullable AgeLaw[] ages;
    private final BitSet periodic = new BitSet();

    public StationaryStart(CompiledPlant plant) {
        components = plant.model.components();
        cycles = RoughCycle.of(plant.model, Double.POSITIVE_INFINITY);
        BitSet dormant = new BitSet();
        plant.unitLayout.members().forEach(member -> {
            Arrays.stream(plant.componentOf, member.first(), member.end()).forEach(dormant::set);
        });
        ages = new AgeLaw[components.size()];
        Map<List<?>, AgeLaw> known = new HashMap<>();
        for (int c = 0; c < ages.length; c++) {
            Component part = components.get(c);
            boolean ownClock = dormant.get(c) || plant.model.whileDown() == WhileDown.SUSPENDED;
            periodic.set(c, isPeriodic(part, ownClock));
            boolean forgets = part.preventive().map(Preventive::byCalendar).orElse(part.life() instanceof Exponential);
            int index = c;
            ages[c] = periodic.get(c) || forgets
                    ? null
                    : known.computeIfAbsent(RoughCycle.timesOf(part), times -> agesOf(index));
        }
    }

    /** A unit whose cycles all lie on a grid never forgets that it began at 0, so it must begin there. */
    private static boolean isPeriodic(Component part, boolean ownClock) {
        Distribution life = part.life();
        Preventive service = part.preventive().orElse(null);
        if (service != null && service.byCalendar()) {
            return false;
        }
        double age = service == null ? Double.POSITIVE_INFINITY : service.interval();
        boolean serviced = service != null && life.survival(age) > 0;
        boolean servicesOnGrid = service == null || !serviced || ownClock || Times.isDiscrete(service.duration());
        boolean repairsOnGrid =
                ownClock || part.repair().filter(Times::isDiscrete).isPresent();
        double range = life.quantile(1 - 1e-9)
                - life.quantile(1e-9)
                + part.repair().map(Times::spread).orElse(0.0);
        boolean foundOnGrid = !serviced
                && part.inspection().filter(check -> range < check.every()).isPresent();
        boolean failuresOnGrid = life.cdf(age) == 0 || foundOnGrid || (Times.isDiscrete(life) && repairsOnGrid);
        return servicesOnGrid && failuresOnGrid;
    }

    private AgeLaw agesOf(int c) {
        // The stationary virtual age is not known, so such units only start at different times.
        return components.get(c).repairEffect().kept() > 0
                ? AgeLaw.delayed(components.get(c).life(), memoryOf(c))
                : AgeLaw.of(components.get(c), cycles.get(c));
    }

    /** Returns whether a component starts new because its cycle repeats for ever. */
    public boolean isPeriodic(int component) {
        return periodic.get(component);
    }

    /** Returns roughly how long a unit takes to forget its virtual age: without imperfect repair, one cycle. */
    public double memoryOf(int component) {
        RoughCycle cycle = cycles.get(component);
        RepairEffect effect = components.get(component).repairEffect();
        boolean fades = effect.onWholeAge() && effect.kept() < 1;
        return cycle.length() * (fades ? Math.min(1, 1 / (1 - effect.kept()) / cycle.failures()) : 1);
    }

    /** Draws the age of one of a component's units. */
    double drawAge(int component, RandomGenerator random) {
        AgeLaw law = ages[component];
        return law == null ? 0 : law.draw(random);
    }
}
