package dev.reliability.sim.internal.outlook;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.FlowTree;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link RareEffects} on each of a plant's figures over a period. */
public final class PlantEffects {
    /** No run meets a life whose cumulative hazard is higher. */
    private static final double LAST_HAZARD = 60;

    private final CompiledPlant plant;
    private final SystemModel model;
    private final DownTimes downTimes;
    private final double period;
    private final Supplier<RareEffects> down;
    private final Supplier<RareEffects> loss;

    private PlantEffects(CompiledPlant plant, double period, double fromNew) {
        this.plant = plant;
        this.period = period;
        model = plant.model;
        downTimes = new DownTimes(plant, period, fromNew);
        down = new Lazy<>(
                () -> LongOutages.of(plant, downTimes, plant.structure().orElse(null)));
        loss = new Lazy<>(this::findLoss);
    }

    /** Returns those over a horizon from new. */
    public static PlantEffects fromNew(CompiledPlant plant, double horizon) {
        return new PlantEffects(plant, horizon, horizon);
    }

    /** Returns those over a stretch of the long run. */
    public static PlantEffects inTheLongRun(CompiledPlant plant, double length) {
        return new PlantEffects(plant, length, Double.POSITIVE_INFINITY);
    }

    /** Returns those on the share of the time that is down. */
    public RareEffects onDownShare() {
        return down.get();
    }

    public RareEffects onThroughput() {
        return RareEffects.sum(List.of(loss.get(), onDownShare().times(fullOutput())))
                .times(-1);
    }

    private double fullOutput() {
        return plant.flowTree == null ? 0 : plant.flowTree.fullFlows[FlowTree.SYSTEM];
    }

    /** A unit that is down loses at most its capacity. One without a capacity is taken to matter only in outages. */
    private RareEffects findLoss() {

        double[] losses = model.components().stream()
                .mapToDouble(part -> Double.isFinite(part.capacity()) ? Math.min(fullOutput(), part.capacity()) : 0)
                .toArray();
        return RareEffects.upTo(
                Arrays.stream(losses).max().orElse(0),
                lost -> IntStream.range(0, losses.length)
                        .filter(c -> lost < losses[c])
                        .mapToDouble(c -> inPeriod(c, downTimes.rateOfStopsLongerThan(c, period * lost / losses[c])))
                        .sum());
    }

    private double inPeriod(int component, double ratePerUnit) {
        return ratePerUnit * period * plant.unitLayout.copies(component);
    }

    /** Returns those on the time that a crew is busy. */
    public RareEffects onBusyTime(int crew) {
        return RareEffects.upTo(
                period,
                time -> Arrays.stream(downTimes.clientsOfCrew(crew))
                        .mapToDouble(c -> inPeriod(c, downTimes.rateOfJobsLongerThan(c, time)))
                        .sum());
    }

    /** Returns those on the time that jobs wait: behind long jobs that hold all members, every other unit may. */
    public RareEffects onWaitingTime(int crew) {
        int[] clients = downTimes.clientsOfCrew(crew);
        int size = model.crews().get(crew).size();
        double others = Arrays.stream(clients).map(plant.unitLayout::copies).sum() - size;
        double arrivals = Arrays.stream(clients)
                        .mapToDouble(c -> inPeriod(c, downTimes.failureRate(c) + downTimes.serviceRate(c)))
                        .sum()
                / period;
        return RareEffects.upTo(others * period, waited -> {
            double length = Math.max(waited / others, Math.sqrt(2 * waited / arrivals));
            double count = Arrays.stream(clients)
                    .mapToDouble(c -> inPeriod(c, downTimes.rateOfJobsLongerThan(c, length)))
                    .sum();
            return length < period ? count * Math.pow(Math.min(1, count * length / period), size - 1) : 0;
        });
    }

    /** Returns those on the cost rate of a category, or with null of all, with or without those of outages. */
    public RareEffects onCostRate(@Nullable CostCategory category, boolean withOutages) {
        if (category == null) {
            return RareEffects.sum(CostCategory.of(model).stream()
                    .map(each -> onCostRate(each, withOutages))
                    .toList());
        }
        List<Component> parts = model.components();
        return switch (category) {
            case REPAIRS ->
                each(
                        parts.size(),
                        c -> RareEffects.of(parts.get(c).repairCost() / period, inPeriod(c, downTimes.failureRate(c))));
            case SERVICES ->
                each(
                        parts.size(),
                        c -> RareEffects.of(
                                parts.get(c).preventive().map(Preventive::cost).orElse(0.0) / period,
                                inPeriod(c, downTimes.serviceRate(c))));
            case CREWS ->
                each(model.crews().size(), crew -> {
                    double price = model.crews().get(crew).busyCost();
                    return price > 0 ? onBusyTime(crew).times(price / period) : RareEffects.NONE;
                });
            case OUTAGES -> withOutages ? onDownShare().times(model.outageCost()) : RareEffects.NONE;
            case LOST_OUTPUT -> (withOutages ? onThroughput().times(-1) : loss.get()).times(model.lostOutputCost());
            case INSPECTIONS, SPARES -> RareEffects.NONE;
        };
    }

    private static RareEffects each(int count, IntFunction<RareEffects> effects) {
        return RareEffects.sum(IntStream.range(0, count).mapToObj(effects).toList());
    }

    /**
     * Returns those on the time to the first outage: lives that are long enough to keep the system up by themselves.
     *
     * @param lives how many a unit begins before that outage
     */
    public static RareEffects onFirstOutage(CompiledPlant plant, double lives) {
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
