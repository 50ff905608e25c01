package dev.reliability.sim.internal.system;

import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.event.EventLoop;
import dev.reliability.sim.internal.fast.HistoryLoop;
import dev.reliability.sim.internal.fast.JumpLoop;
import dev.reliability.sim.internal.fast.JumpTable;
import dev.reliability.sim.internal.horizon.RareEventMethod;
import dev.reliability.sim.internal.horizon.TransientExperiment;
import dev.reliability.sim.internal.observation.CostAccounts;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.outlook.LongLives;
import dev.reliability.sim.internal.outlook.PlantEffects;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.rare.RareEventEstimator;
import dev.reliability.sim.internal.replication.ClockRounding;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.Tally;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A system from time 0 to its horizon or last time. */
@SuppressWarnings("serial")
final class SystemExperiment extends TransientExperiment {
    /** An event of a fast loop costs this share of one of the general loop, or less. */
    private static final double FAST = 0.2;

    final CompiledPlant plant;
    private final double events;
    private final @Nullable JumpTable jumps;
    private final @Nullable StationaryStart start;
    private transient @Nullable PlantEffects effects;

    private SystemExperiment(
            CompiledPlant plant, Request request, @Nullable JumpTable jumps, @Nullable StationaryStart start) {
        super(request, times -> ObservationLayout.of(plant, times), plant.componentOf);
        this.plant = plant;
        this.jumps = jumps;
        this.start = start;
        events = plant.eventsUntil(request.end());
        if (!(events <= EventLimits.MOST_EVENTS)) {
            throw EventLimits.tooManyEvents();
        }
    }

    /** Returns the experiment on the fastest loop that suits the model. */
    static SystemExperiment fastest(CompiledPlant plant, Request request) {
        JumpTable jumps = request.end() > 0 ? JumpTable.of(plant).orElse(null) : null;
        return new SystemExperiment(plant, request, jumps, null);
    }

    /** Returns the experiment in which every unit draws from its own stream, as pairing two designs needs. */
    static SystemExperiment withUnitStreams(CompiledPlant plant, Request request) {
        return new SystemExperiment(plant, request, null, null);
    }

    /** Returns the same experiment over another horizon. */
    SystemExperiment until(double horizon) {
        return new SystemExperiment(plant, request.withHorizon(horizon), jumps, start);
    }

    /** Returns the same experiment from the ages of the long run. */
    SystemExperiment from(StationaryStart ages) {
        return new SystemExperiment(plant, request, jumps, ages);
    }

    /** Returns the rare effects on the figures over the horizon. */
    PlantEffects effects() {
        if (effects == null) {
            effects = PlantEffects.fromNew(plant, request.horizon());
        }
        return effects;
    }

    @Override
    public RareEffects effectsOnDownShare() {
        return effects().onDownShare();
    }

    @Override
    public RareEffects effectsOnFirstOutage(double eventsUntilThen) {
        return LongLives.effects(plant, Math.max(1, eventsUntilThen / plant.units / 2));
    }

    @Override
    public ClockRounding rounding() {
        return jumps == null ? plant.rounding() : ClockRounding.NONE;
    }

    @Override
    public double work() {
        return jumps != null || plant.hasIndependentUnits() ? FAST * events : events;
    }

    /** Returns the most that one event is taken to add to the cost rate, for an interval when none was seen. */
    double largestCostRateOfAnEvent() {
        return largestCostRateOfAnEvent(1);
    }

    /** Takes the share of the horizon that the event can last. */
    double largestCostRateOfAnEvent(double share) {
        SystemModel model = plant.model;
        double busyCrews = model.crews().stream().mapToDouble(Crew::busyCost).sum();
        double dearestRepair = model.components().stream()
                .mapToDouble(Component::repairCost)
                .max()
                .orElseThrow();
        return share * (priceOfDownTime(null) + busyCrews) + dearestRepair / request.horizon();
    }

    @Override
    public int[] histogrammed() {
        return layout.detailed()
                ? new int[] {ObservationLayout.DOWN_SHARE, ObservationLayout.THROUGHPUT, ObservationLayout.COST}
                : new int[] {ObservationLayout.DOWN_SHARE};
    }

    @Override
    public double expectedEvents() {
        return events;
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        Replicator loop = fastestLoop(checkpoint);
        if (!layout.detailed() || !request.hasHorizon()) {
            return loop;
        }
        CostAccounts accounts = new CostAccounts(plant, layout, request.horizon());
        return (key, observations) -> {
            loop.play(key, observations);
            accounts.close(observations);
        };
    }

    private Replicator fastestLoop(Runnable checkpoint) {
        if (jumps != null) {
            return new JumpLoop(jumps, recorder(), request.end(), checkpoint);
        }
        return plant.hasIndependentUnits()
                ? new HistoryLoop(plant, recorder(), request.end(), events, checkpoint).from(start)
                : generalLoop(checkpoint);
    }

    @Override
    public EventLoop generalLoop(Runnable checkpoint) {
        return new EventLoop(plant, recorder(), request.end(), checkpoint).from(start);
    }

    @Override
    public boolean isDeterministic() {
        return plant.isDeterministic();
    }

    @Override
    public boolean canStayUpOn(Predicate<Distribution> property) {
        List<Boolean> has = plant.model.components().stream()
                .map(component -> !stopsForService(component) && property.test(component.life()))
                .toList();
        return plant.unitLayout.isUp(unit -> has.get(plant.componentOf[unit]));
    }

    private static boolean stopsForService(Component component) {
        return component
                .preventive()
                .filter(service -> service.duration().survival(0) > 0)
                .isPresent();
    }

    @Override
    protected Optional<RareEventMethod> rareEventMethod() {
        return isDeterministic() ? Optional.empty() : Optional.of(new RareEventEstimator(plant, this));
    }

    /** Returns what a unit of down time costs, in all or in one category. */
    double priceOfDownTime(@Nullable CostCategory category) {
        SystemModel model = plant.model;
        double lostOutput = model.lostOutputCost() > 0 ? model.lostOutputCost() * model.demand() : 0;
        return (category == null || category == CostCategory.OUTAGES ? model.outageCost() : 0)
                + (category == null || category == CostCategory.LOST_OUTPUT ? lostOutput : 0);
    }

    /** Returns a cost rate in which another estimate of the unavailability takes the place of what was seen. */
    Estimate repriced(Estimate cost, @Nullable CostCategory category, double seen, Estimate down) {
        double price = priceOfDownTime(category);
        if (price == 0) {
            return cost;
        }
        // The cost of outages is nothing but this, so its own interval adds nothing.
        if (category == CostCategory.OUTAGES) {
            return down.times(price);
        }
        return Estimate.statistical(
                Math.max(0, cost.value() + price * (down.value() - seen)),
                cost.method(),
                Math.hypot(cost.standardError(), price * down.standardError()),
                Math.max(0, cost.lower() + price * (down.lower() - seen)),
                Math.max(0, cost.upper() + price * (down.upper() - seen)));
    }

    @Override
    public void repriceOutages(Results.Builder results, Tally tally, Estimate unavailability, double confidence) {
        if (layout.detailed()) {
            new SystemFigures(this, tally, new ConfidenceIntervals(tally, confidence, false))
                    .addCosts(results, unavailability);
        }
    }

    @Override
    protected void addOwnFigures(Results.Builder results, Tally tally, ConfidenceIntervals intervals) {
        new SystemFigures(this, tally, intervals).addTo(results);
    }
}
