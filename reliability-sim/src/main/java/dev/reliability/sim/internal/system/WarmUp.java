package dev.reliability.sim.internal.system;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.logic.StateProbability;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SparePool;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.StationaryStart;
import dev.reliability.sim.internal.plant.UnlikeStandby;
import dev.reliability.sim.internal.replication.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** What the stationary start leaves for the warm-up to do: how long that takes, and what is left if it is too short. */
final class WarmUp {
    /** The warm-up lasts so many of the cycles or jobs that it has to forget. */
    private static final double CYCLES = 5;

    /** A job that is in progress should be older than the warm-up no more often than this. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double BUSY = 0.8;

    private final CompiledPlant plant;
    private final StationaryStart start;
    private final List<Component> components;

    /**
     * What a start has left in the long-run figures.
     *
     * @param share by how much they can be out
     * @param component the one that adds the most to that
     */
    record Remainder(double share, String component) {}

    /** Some units, how often they stop, and how many are down on average if none has to wait. */
    private record Demand(double units, double stops, double load) {
        Demand plus(Demand other) {
            return new Demand(units + other.units, stops + other.stops, load + other.load);
        }
    }

    WarmUp(CompiledPlant plant, StationaryStart start) {
        this.plant = plant;
        this.start = start;
        components = plant.model.components();
    }

    /** The times that are not started in progress: a component's jobs and waits, and the shocks that strike it. */
    private Stream<Distribution> timesFromNew(Component part) {
        Stream<Distribution> shocks = plant.model.commonCauses().stream()
                .filter(cause -> cause.fails().contains(part.name()))
                .map(CommonCause::every)
                .filter(every -> !(every instanceof Exponential));
        return Stream.concat(
                shocks,
                Stream.of(
                                part.repair(),
                                part.preventive().map(Preventive::duration),
                                part.crew().map(Crew::callOut),
                                part.spare().map(SparePool::leadTime))
                        .flatMap(Optional::stream));
    }

    private Stream<Distribution> allTimesFromNew() {
        return components.stream().flatMap(this::timesFromNew).distinct();
    }

    /** Returns whether a time has no variance, unless it is a life that a service cuts short. */
    boolean hasInfiniteVariance() {
        Stream<Distribution> lives =
                components.stream().filter(part -> part.preventive().isEmpty()).map(Component::life);
        return Stream.concat(allTimesFromNew(), lives).distinct().anyMatch(time -> Double.isInfinite(time.variance()));
    }

    /** Returns the time of several of the longest jobs or waits in a row. */
    double longestJobs() {
        return CYCLES * allTimesFromNew().mapToDouble(Distribution::mean).max().orElse(0);
    }

    /** Returns the least that will do. */
    double least() {
        double longest = longestJobs();
        BitSet takeTurns = new BitSet();
        UnlikeStandby.of(plant).forEach(takeTurns::or);
        for (int c = 0; c < components.size(); c++) {
            if (start.isPeriodic(c)
                    || takeTurns.get(c)
                    || components.get(c).repairEffect().kept() > 0) {
                longest = Math.max(longest, CYCLES * start.memoryOf(c));
            }
        }
        double stops = 0;
        Map<Crew, Demand> demands = new HashMap<>();
        for (int c = 0; c < components.size(); c++) {
            Demand own = demandOf(c);
            stops += own.stops();
            components.get(c).crew().ifPresent(crew -> demands.merge(crew, own, Demand::plus));
        }
        // Queues start empty. That of a crew which can hardly keep up grows for several lives of its units.
        for (Map.Entry<Crew, Demand> crew : demands.entrySet()) {
            Demand demand = crew.getValue();
            if (demand.load() > BUSY * crew.getKey().size()) {
                longest = Math.max(longest, CYCLES * demand.units() / demand.stops());
            }
        }
        return Math.max(longest, plant.units / stops);
    }

    private Demand demandOf(int component) {
        RoughCycle cycle = start.cycles.get(component);
        double units = plant.unitLayout.copies(component);
        return new Demand(units, units * (cycle.failureRate() + cycle.serviceRate()), units * cycle.unavailability());
    }

    /** Returns what the tails of the jobs call for, up to a limit. */
    double forTails(double limit) {
        double length = least();
        for (Distribution time : allTimesFromNew().toList()) {
            while (length < limit && Times.shareBeyond(time, length) > NEGLIGIBLE) {
                length *= 2;
            }
        }
        return Math.min(length, limit);
    }

    /**
     * Estimates what is left of the start. A job that would have been in progress then, and still is, is missing
     * outright. A life in progress was drawn as for a unit on its own, which is out by as much as its rate of stops is.
     */
    Remainder remainder(Stretches stretches, Tally tally) {
        Map<Distribution, Double> known = new HashMap<>();
        double down = tally.mean(ObservationLayout.DOWN_SHARE);
        double[] criticality = criticality();
        double total = 0;
        Remainder largest = new Remainder(0, "");
        for (int c = 0; c < components.size(); c++) {
            Component part = components.get(c);
            double left = timesFromNew(part)
                    .mapToDouble(time -> known.computeIfAbsent(time, law -> stillInProgress(law, stretches)))
                    .sum();
            double mismatch = part.preventive().isPresent() || part.life() instanceof Exponential
                    ? 0
                    : mismatch(c, stretches.layout, tally);
            left += mismatch > 0 ? mismatch * stillInProgress(part.life(), stretches) : 0;
            // The missing part of a time is in addition to what was seen of it.
            left /= Math.max(0.01, 1 - left);
            double weight = down > 0 ? tally.mean(stretches.layout.downTimeCausedBy(c)) / down : 1;
            // A unit that is down for long also adds to the outages that others begin.
            left *= Math.max(weight, criticality[c]);
            total += left;
            largest = left > largest.share() ? new Remainder(left, part.name()) : largest;
        }
        return new Remainder(total, largest.component());
    }

    /** Returns roughly by what share the system's unavailability grows with that of each component. */
    private double[] criticality() {
        double[] shares = new double[components.size()];
        Arrays.fill(shares, 1);
        plant.structure().ifPresent(structure -> {
            StructureFunction.State state = structure.at(
                    c -> StateProbability.ofRough(start.cycles.get(c).unavailability()));
            double[] birnbaum = state.birnbaum();
            double risk = state.system().down();
            Arrays.setAll(
                    shares,
                    c -> risk > 0
                            ? structure.copies(c)
                                    * birnbaum[c]
                                    * state.component(c).down()
                                    / risk
                            : 1);
        });
        return shares;
    }

    /** Returns the mean chance, over the measured part, that a time which was in progress at the start still is. */
    private static double stillInProgress(Distribution time, Stretches stretches) {
        DoubleUnaryOperator at = share -> Times.shareBeyond(time, stretches.warmUp + share * stretches.measured);
        return (at.applyAsDouble(0) + 4 * at.applyAsDouble(0.5) + at.applyAsDouble(1)) / 6;
    }

    private double mismatch(int component, ObservationLayout layout, Tally tally) {
        if (components.get(component).repairEffect().kept() > 0) {
            return 1;
        }
        int slot = layout.failures(component);
        double assumed = start.cycles.get(component).failureRate() * plant.unitLayout.copies(component);
        double beyondChance = Math.abs(tally.mean(slot) - assumed) - 3 * tally.standardError(slot);
        return tally.sum(slot) > 0 && beyondChance > 0 ? Math.min(1, beyondChance / assumed) : 0;
    }
}
