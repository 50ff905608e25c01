package dev.reliability.sim.internal.plant;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.internal.structure.Policy;
import dev.reliability.core.internal.structure.UnitLayout;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import dev.reliability.sim.internal.random.RandomStream;
import dev.reliability.sim.internal.replication.ClockRounding;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A system model compiled to primitive arrays. Immutable, and shared by all threads. */
@SuppressWarnings("serial")
public final class CompiledPlant implements Serializable {

    /** More tables than this would push each other out of the cache. */
    private static final int MOST_TABLES = 24;

    private static final int BYTES_PER_UNIT = 600;

    public final SystemModel model;
    public final UnitLayout unitLayout;
    public final int units;
    public final int[] componentOf;
    public final GateGraph gateGraph;

    public final StandbyLayout standbys;

    /** Null if the system has no output. */
    public final @Nullable FlowTree flowTree;

    /** The units that each common cause fails. */
    public final int[][] unitsOfCause;

    public final TimeLaw[] leadTimes;
    public final TimeLaw[] timesBetweenShocks;

    /** Every law, by its index. */
    final List<TimeLaw> laws;

    /**
     * The keys of the units, the spare pools, the common causes and, with standby, a switch for each unit. Each depends on a name and a copy alone, so it is
     * the same in another design.
     */
    final long[] streamKeys;

    /** Whether it has no policy and no throughput, so that a fast path may take it. */
    public final boolean isPlain;

    private final Set<Policy> policies;
    private final double eventRate;
    private final ComponentRules[] rulesOfUnit;

    private transient @Nullable StructureFunction structure;
    private transient boolean hasTriedStructure;

    /** Compiles a model, unless it would not fit in memory with this many threads' workspaces. */
    public CompiledPlant(SystemModel model, int workspaces) {
        this.model = model;
        unitLayout = new UnitLayout(model);
        units = unitLayout.units().size();
        if ((1.0 + workspaces) * BYTES_PER_UNIT * units > Runtime.getRuntime().maxMemory()) {
            throw new NoAnswerException("simulating " + units
                    + " units needs more memory; use fewer threads, or allow Java more with -Xmx");
        }
        componentOf =
                unitLayout.units().stream().mapToInt(UnitLayout.Unit::component).toArray();
        streamKeys = streamKeys(model, unitLayout);
        gateGraph = new GateGraph(unitLayout);
        standbys = new StandbyLayout(unitLayout);
        flowTree = SystemMeasures.hasOutput(model) ? new FlowTree(unitLayout, gateGraph, model.demand()) : null;
        policies = Policy.of(model);
        isPlain = policies.isEmpty() && flowTree == null;
        unitsOfCause = model.commonCauses().stream()
                .map(cause -> unitLayout.unitsOf(Set.copyOf(cause.fails())).toArray())
                .toArray(int[][]::new);

        Map<Distribution, TimeLaw> lawOf = compileLaws(model);
        laws = List.copyOf(lawOf.values());
        Function<Distribution, TimeLaw> compiled = time -> Objects.requireNonNull(lawOf.get(time));
        leadTimes =
                model.spares().stream().map(SparePool::leadTime).map(compiled).toArray(TimeLaw[]::new);
        timesBetweenShocks = model.commonCauses().stream()
                .map(CommonCause::every)
                .map(compiled)
                .toArray(TimeLaw[]::new);
        rulesOfUnit = compileRules(model, unitLayout, compiled);
        eventRate = IntStream.range(0, model.components().size())
                        .mapToDouble(c -> 2.0
                                * unitLayout.copies(c)
                                / renewalCycle(model.components().get(c)))
                        .sum()
                + model.commonCauses().stream()
                        .mapToDouble(cause -> 1 / typical(cause.every()))
                        .sum();
    }

    private static long[] streamKeys(SystemModel model, UnitLayout layout) {
        long[] names = model.components().stream()
                .mapToLong(component -> RandomStream.key(component.name()))
                .toArray();
        long[] units = layout.units().stream()
                .mapToLong(unit -> RandomStream.key(names[unit.component()], unit.copy()))
                .toArray();
        LongStream pools = model.spares().stream().mapToLong(pool -> RandomStream.key("spare " + pool.name()));
        LongStream causes = model.commonCauses().stream().mapToLong(cause -> RandomStream.key("shock " + cause.name()));
        LongStream switches = layout.members().isEmpty()
                ? LongStream.empty()
                : Arrays.stream(units).map(key -> RandomStream.key(key, 1));
        return Stream.of(Arrays.stream(units), pools, causes, switches)
                .flatMapToLong(keys -> keys)
                .toArray();
    }

    private static Map<Distribution, TimeLaw> compileLaws(SystemModel model) {
        Map<Distribution, TimeLaw> laws = new LinkedHashMap<>();
        laws.put(Fixed.at(0), TimeLaw.of(0, Fixed.at(0), false));
        int tables = 0;
        for (Distribution time : Policy.times(model)) {
            if (!laws.containsKey(time)) {
                TimeLaw law = TimeLaw.of(laws.size(), time, tables < MOST_TABLES);
                tables += law.table() == null ? 0 : 1;
                laws.put(time, law);
            }
        }
        return laws;
    }

    private static ComponentRules[] compileRules(
            SystemModel model, UnitLayout layout, Function<Distribution, TimeLaw> laws) {
        int[] crews = layout.indices(Component::crew, model.crews());
        int[] pools = layout.indices(Component::spare, model.spares());
        ComponentRules[] ofComponent = new ComponentRules[model.components().size()];
        ComponentRules[] ofUnit = new ComponentRules[crews.length];
        for (int unit = 0; unit < ofUnit.length; unit++) {
            int c = layout.units().get(unit).component();
            if (ofComponent[c] == null) {
                ofComponent[c] = ComponentRules.of(c, layout.component(unit), crews[unit], pools[unit], laws);
            }
            ofUnit[unit] = ofComponent[c];
        }
        return ofUnit;
    }

    public ComponentRules rulesOf(int unit) {
        return rulesOfUnit[unit];
    }

    public boolean uses(Policy policy) {
        return policies.contains(policy);
    }

    /** Returns whether each unit's history is its own, and no two events can fall on one instant. */
    public boolean hasIndependentUnits() {
        return isPlain
                && model.whileDown() == WhileDown.RUNNING
                && model.components().stream().noneMatch(c -> IntegrationCuts.hasAtoms(c.life()));
    }

    /** Returns whether nothing is random, so that every replication is the same. */
    public boolean isDeterministic() {
        return Policy.times(model).stream().allMatch(Fixed.class::isInstance)
                && unitLayout.members().stream()
                        .allMatch(member -> member.rule().switchSuccess() % 1 == 0);
    }

    /** Returns roughly how long a component takes from new to new again. */
    private static double renewalCycle(Component component) {
        double failureCycle = component
                .repair()
                .map(repair -> typical(component.life()) + typical(repair))
                .orElse(Double.POSITIVE_INFINITY);
        double serviceCycle = component
                .preventive()
                .map(service -> service.interval() + (service.byCalendar() ? 0 : typical(service.duration())))
                .orElse(failureCycle);
        return Math.min(failureCycle, serviceCycle);
    }

    /** Returns roughly how many events there are up to a time. */
    public double eventsUntil(double end) {
        if (end == 0) {
            return units;
        }
        List<RoughCycle> cycles = RoughCycle.of(model, end);
        double rate = 0;
        for (int c = 0; c < cycles.size(); c++) {
            RoughCycle cycle = cycles.get(c);
            // Failures cannot come faster than the parts for them.
            double most = model.components()
                    .get(c)
                    .spare()
                    .map(pool -> (1.0 + pool.stock()) / typical(pool.leadTime()))
                    .orElse(Double.POSITIVE_INFINITY);
            rate += 2.0
                    * unitLayout.copies(c)
                    * (Math.min(most, cycle.failures() / cycle.length()) + cycle.serviceRate());
        }
        for (int cause = 0; cause < unitsOfCause.length; cause++) {
            Distribution every = timesBetweenShocks[cause].distribution();
            rate += (1 + 2.0 * unitsOfCause[cause].length) * Times.renewalRate(every, end);
        }
        return units + end * rate;
    }

    /** Returns roughly how many events there are in a unit of time, in replications that end at a time or at none. */
    public double eventRate(double end) {
        return end > 0 && uses(Policy.IMPERFECT_REPAIR) ? Math.max(eventRate, eventsUntil(end) / end) : eventRate;
    }

    /** Returns what the clock of a loop loses of the shortest times. */
    public ClockRounding rounding() {
        boolean together = uses(Policy.COMMON_CAUSES)
                || model.components().stream()
                        .anyMatch(part -> part.preventive().isPresent()
                                || part.inspection().isPresent()
                                || IntegrationCuts.hasAtoms(part.life()));
        return ClockRounding.of(Policy.times(model), together && units > 1);
    }

    /** Returns the probability of an outage as a function of the components', unless that is too hard to find. */
    public synchronized Optional<StructureFunction> structure() {
        if (!hasTriedStructure) {
            structure = StructureFunction.ifPossible(model).orElse(null);
            hasTriedStructure = true;
        }
        return Optional.ofNullable(structure);
    }

    /** Returns the mean of a time, or its 90th percentile if the mean is infinite. */
    public static double typical(Distribution time) {
        double mean = time.mean();
        return Double.isFinite(mean) ? mean : time.quantile(0.9);
    }
}
