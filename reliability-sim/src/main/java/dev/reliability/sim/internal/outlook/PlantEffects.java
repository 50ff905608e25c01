package dev.reliability.sim.internal.outlook;

import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.FlowTree;
import dev.reliability.sim.internal.plant.UnlikeStandby;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link RareEffects} on each of a plant's figures over a period. */
public final class PlantEffects {
    private final CompiledPlant plant;
    private final SystemModel model;
    private final DownTimes downTimes;
    private final Shocks shocks;
    private final double period;
    private final Supplier<RareEffects> down;
    private final Supplier<RareEffects> loss;

    private PlantEffects(CompiledPlant plant, double period, double fromNew) {
        this.plant = plant;
        this.period = period;
        model = plant.model;
        downTimes = new DownTimes(plant, period, fromNew);
        shocks = downTimes.shocks;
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
        RareEffects ofStops = RareEffects.upTo(
                Arrays.stream(losses).max().orElse(0),
                lost -> IntStream.range(0, losses.length)
                        .filter(c -> lost < losses[c])
                        .mapToDouble(c -> inPeriod(c, downTimes.rateOfStopsLongerThan(c, period * lost / losses[c])))
                        .sum());
        RareEffects ofShocks = shocks.effects(cause -> Math.min(
                fullOutput(),
                shocks.total(
                        cause,
                        unit -> losses[unit.component()]
                                * downTimes.cycle(unit.component()).perFailure()
                                / period)));
        List<RareEffects> all = new ArrayList<>(List.of(ofStops, ofShocks));
        UnlikeStandby.of(plant).forEach(group -> all.add(ofChangeOver(group)));
        return RareEffects.sum(all);
    }

    /** A member that takes over may pass more or less, and does so until it stops in turn. */
    private RareEffects ofChangeOver(BitSet group) {
        DoubleSummaryStatistics capacities = group.stream()
                .mapToDouble(
                        c -> Math.min(fullOutput(), model.components().get(c).capacity()))
                .summaryStatistics();
        DoubleSummaryStatistics rates = group.stream()
                .mapToDouble(c -> downTimes.failureRate(c) + downTimes.serviceRate(c))
                .summaryStatistics();
        double size = (capacities.getMax() - capacities.getMin()) * Math.min(1, 1 / rates.getMin() / period);
        return RareEffects.sum(
                List.of(RareEffects.of(size, rates.getSum() * period), RareEffects.of(-size, rates.getSum() * period)));
    }

    /** Returns those on the failures of all of a component's units. */
    public RareEffects onFailures(int component) {
        Component part = model.components().get(component);
        return shocks.effects(cause ->
                model.commonCauses().get(cause).fails().contains(part.name()) ? plant.unitLayout.copies(component) : 0);
    }

    /** Returns those on the demands that find a shelf empty: a shock's own, and those until its parts are replaced. */
    public RareEffects onStockOuts(int pool) {
        return shocks.effects(cause -> {
            double taken = downTimes.partsTaken(cause, pool);
            double beyond = Math.max(0, taken - model.spares().get(pool).stock());
            double later = downTimes.demandRate(pool) * downTimes.leadTime(pool);
            return taken > 0 ? beyond + later * downTimes.chanceOfEmptyShelf(pool, taken) : 0;
        });
    }

    /** Returns the time that a crew needs for the repairs after a shock. */
    private double workAfterShock(int cause, int crew) {
        return shocks.total(
                cause,
                unit -> unit.crew() == crew ? downTimes.cycle(unit.component()).perFailure() : 0);
    }

    private double inPeriod(int component, double ratePerUnit) {
        return ratePerUnit * period * plant.unitLayout.copies(component);
    }

    /** Returns those on the time that a crew is busy. */
    public RareEffects onBusyTime(int crew) {
        RareEffects longJobs = RareEffects.upTo(
                period,
                time -> Arrays.stream(downTimes.clientsOfCrew(crew))
                        .mapToDouble(c -> inPeriod(c, downTimes.rateOfJobsLongerThan(c, time)))
                        .sum());
        return RareEffects.sum(List.of(longJobs, shocks.effects(cause -> workAfterShock(cause, crew))));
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
        RareEffects behindLongJobs = RareEffects.upTo(others * period, waited -> {
            double length = Math.max(waited / others, Math.sqrt(2 * waited / arrivals));
            double count = Arrays.stream(clients)
                    .mapToDouble(c -> inPeriod(c, downTimes.rateOfJobsLongerThan(c, length)))
                    .sum();
            return length < period ? count * Math.pow(Math.min(1, count * length / period), size - 1) : 0;
        });
        RareEffects afterShocks = shocks.effects(cause -> {
            double queue = shocks.total(cause, unit -> unit.crew() == crew ? 1 : 0) - size;
            double busy = Math.min(period, workAfterShock(cause, crew) / size);
            return queue < 0 ? 0 : busy * Math.min(others, (queue + arrivals * busy) / 2);
        });
        return RareEffects.sum(List.of(behindLongJobs, afterShocks));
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
            case REPAIRS -> onRepairCosts();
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

    private RareEffects onRepairCosts() {
        List<Component> parts = model.components();
        RareEffects oneByOne = each(
                parts.size(), c -> RareEffects.of(parts.get(c).repairCost(), inPeriod(c, downTimes.failureRate(c))));
        RareEffects together = shocks.effects(
                cause -> shocks.total(cause, unit -> parts.get(unit.component()).repairCost()));
        return RareEffects.sum(List.of(oneByOne, together)).times(1 / period);
    }

    private static RareEffects each(int count, IntFunction<RareEffects> effects) {
        return RareEffects.sum(IntStream.range(0, count).mapToObj(effects).toList());
    }
}
