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
    private static final double LAST_HAZARD = 300;
    private static final double OLDEST_IN_MEDIANS = 1e30;
    private static final int MOST_REJECTIONS = 1000;

    /** Each component's cycle in the long run. */
    public final List<RoughCycle> cycles;

    private final List<Component> components;
    private final @Nullable Ages[] ages;
    private final BitSet periodic = new BitSet();

    /**
     * A step function above the density of the age.
     *
     * @param life the law of the life
     * @param cuts the ends of the steps, of which those below 0 are exact
     * @param areas the running total of their areas
     */
    private record Ages(Distribution life, double[] cuts, double[] areas) implements Serializable {}

    public StationaryStart(CompiledPlant plant) {
        components = plant.model.components();
        cycles = RoughCycle.of(plant.model, Double.POSITIVE_INFINITY);
        BitSet dormant = new BitSet();
        plant.unitLayout.members().forEach(member -> {
            Arrays.stream(plant.componentOf, member.first(), member.end()).forEach(dormant::set);
        });
        ages = new Ages[components.size()];
        Map<List<?>, Ages> known = new HashMap<>();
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

    private Ages agesOf(int c) {
        Component part = components.get(c);
        Distribution life = part.life();
        RoughCycle cycle = cycles.get(c);
        if (part.repairEffect().kept() > 0) {
            // The stationary virtual age is not known, so the units only start at different times.
            return new Ages(life, new double[] {-memoryOf(c), 0}, new double[] {1});
        }
        double oldest = Math.min(
                part.preventive().map(Preventive::interval).orElse(Double.POSITIVE_INFINITY),
                Math.min(
                        life.inverseCumulativeHazard(LAST_HAZARD),
                        OLDEST_IN_MEDIANS * life.quantile(1 - life.survival(0) / 2)));
        double[] up = Times.pieces(life, oldest);
        double afterFailure = cycle.failures() > 0 ? cycle.perFailure() : 0;
        double afterService = cycle.services() > 0 ? cycle.perService() : 0;
        double[] cuts = new double[up.length + 2];
        cuts[0] = -Math.max(afterFailure, afterService);
        cuts[1] = -Math.min(afterFailure, afterService);
        System.arraycopy(up, 0, cuts, 2, up.length);
        double[] areas = new double[cuts.length - 1];
        for (int i = 0; i < areas.length; i++) {
            double longer = afterFailure > afterService ? cycle.failures() : cycle.services();
            double height = i == 0 ? longer : i == 1 ? 1 : life.survival(cuts[i]);
            areas[i] = (i > 0 ? areas[i - 1] : 0) + height * (cuts[i + 1] - cuts[i]);
        }
        return new Ages(life, cuts, areas);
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

    /** Draws the age of one of a component's units, by rejection under the step function. */
    double drawAge(int component, RandomGenerator random) {
        Ages table = ages[component];
        for (int tries = 0; table != null && tries < MOST_REJECTIONS; tries++) {
            double[] areas = table.areas();
            double area = random.nextDouble() * areas[areas.length - 1];
            int step = 0;
            while (step < areas.length - 1 && areas[step] <= area) {
                step++;
            }
            double from = table.cuts()[step];
            double age = from + random.nextDouble() * (table.cuts()[step + 1] - from);
            if (age <= 0
                    || random.nextDouble() * table.life().survival(from)
                            < table.life().survival(age)) {
                return age;
            }
        }
        return 0;
    }
}
