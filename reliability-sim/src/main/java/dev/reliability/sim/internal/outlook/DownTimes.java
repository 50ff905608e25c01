package dev.reliability.sim.internal.outlook;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.internal.structure.UnitLayout;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.ComponentRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** How often the units of each component stop within a period, and how likely they are to stay down for long. */
final class DownTimes {
    final double period;
    final Shocks shocks;

    private final CompiledPlant plant;
    private final List<RoughCycle> cycles;
    private final ComponentRules[] rules;
    private final double[] emptiedByShock;
    private final double[] struckRates;
    private final int[][] usersOfPool;
    private final int[][] clientsOfCrew;
    private final double[] emptyShelf;

    /** Takes the time from new within which to count the stops, which is infinite for the long run. */
    DownTimes(CompiledPlant plant, double period, double fromNew) {
        this.plant = plant;
        this.period = period;
        cycles = RoughCycle.of(plant.model, fromNew);
        rules = new ComponentRules[cycles.size()];
        for (int unit = 0; unit < plant.units; unit++) {
            rules[plant.componentOf[unit]] = plant.rulesOf(unit);
        }
        shocks = new Shocks(plant, period, fromNew);
        struckRates = new double[rules.length];
        for (int cause = 0; cause < shocks.causes(); cause++) {
            for (int unit : plant.unitsOfCause[cause]) {
                int c = plant.componentOf[unit];
                struckRates[c] += shocks.rate(cause) / plant.unitLayout.copies(c);
            }
        }
        addFailedSwitches();
        usersOfPool = componentsBy(ComponentRules::pool, plant.leadTimes.length);
        clientsOfCrew = componentsBy(ComponentRules::crew, plant.model.crews().size());
        emptyShelf = new double[usersOfPool.length];
        emptiedByShock = new double[usersOfPool.length];
        Arrays.setAll(emptyShelf, pool -> chanceOfEmptyShelf(pool, 0));
        for (int cause = 0; cause < shocks.causes(); cause++) {
            for (int pool = 0; pool < emptyShelf.length; pool++) {
                double taken = partsTaken(cause, pool);
                double empties = taken > 0 ? chanceOfEmptyShelf(pool, taken) : 0;
                emptiedByShock[pool] = Math.max(emptiedByShock[pool], empties);
                emptyShelf[pool] = Math.min(1, emptyShelf[pool] + shocks.rate(cause) * leadTime(pool) * empties);
            }
        }
    }

    /** A member that is tried, because another of its group has stopped, fails if its switch does. */
    private void addFailedSwitches() {
        Map<Integer, Double> triesAtGate = new HashMap<>();
        for (UnitLayout.Member member : plant.unitLayout.members()) {
            double stops = Arrays.stream(plant.componentOf, member.first(), member.end())
                    .mapToDouble(c -> failureRate(c) + serviceRate(c))
                    .sum();
            triesAtGate.merge(member.gate(), stops, Double::sum);
        }
        for (UnitLayout.Member member : plant.unitLayout.members()) {
            double rate = (1 - member.rule().switchSuccess()) * triesAtGate.getOrDefault(member.gate(), 0.0);
            Arrays.stream(plant.componentOf, member.first(), member.end())
                    .forEach(c -> struckRates[c] += rate / plant.unitLayout.copies(c));
        }
    }

    private int[][] componentsBy(ToIntFunction<ComponentRules> index, int count) {
        IntStream.Builder[] found = new IntStream.Builder[count];
        Arrays.setAll(found, i -> IntStream.builder());
        for (int c = 0; c < rules.length; c++) {
            if (index.applyAsInt(rules[c]) >= 0) {
                found[index.applyAsInt(rules[c])].add(c);
            }
        }
        return Arrays.stream(found).map(some -> some.build().toArray()).toArray(int[][]::new);
    }

    /** Returns the chance that a shelf is empty once some more parts have been taken from it. */
    double chanceOfEmptyShelf(int pool, double taken) {
        int stock = (int) Math.max(0, plant.model.spares().get(pool).stock() - taken);
        return new EmptyShelf(stock, leadTime(pool), demandRate(pool)).riskAt(0);
    }

    double partsTaken(int cause, int pool) {
        return shocks.total(cause, unit -> unit.pool() == pool ? 1 : 0);
    }

    double leadTime(int pool) {
        return Times.meanUpTo(plant.leadTimes[pool].distribution(), period);
    }

    double demandRate(int pool) {
        return Arrays.stream(usersOfPool[pool])
                .mapToDouble(c -> failureRate(c) * plant.unitLayout.copies(c))
                .sum();
    }

    RoughCycle cycle(int component) {
        return cycles.get(component);
    }

    /** Returns the rate of one unit's failures: by wear, by shock or by its switch. */
    double failureRate(int component) {
        return cycles.get(component).failureRate() + struckRates[component];
    }

    double serviceRate(int component) {
        return cycles.get(component).serviceRate();
    }

    double chanceOfEmptyShelf(int pool) {
        return emptyShelf[pool];
    }

    int[] usersOfPool(int pool) {
        return usersOfPool[pool];
    }

    int[] clientsOfCrew(int crew) {
        return clientsOfCrew[crew];
    }

    /** Returns the chance that a failed unit is down for longer than a time, if its part and its crew are free. */
    double afterFailureLongerThan(int component, double time) {
        ComponentRules of = rules[component];
        double hidden = of.inspectionInterval() > time ? 1 - time / of.inspectionInterval() : 0;
        return of.repaired() ? Math.min(1, hidden + jobLongerThan(of, time)) : 1;
    }

    /** Returns the chance that a unit which a shock has failed waits for a part for longer than a time. */
    double waitAfterShockLongerThan(int component, double time) {
        int pool = rules[component].pool();
        return pool < 0
                ? 0
                : emptiedByShock[pool] * plant.leadTimes[pool].distribution().survival(time);
    }

    private static double jobLongerThan(ComponentRules of, double time) {
        return of.repair().distribution().survival(time)
                + of.callOut().distribution().survival(time);
    }

    private double rateOfServicesLongerThan(int component, double time) {
        Distribution duration = rules[component].service().distribution();
        return serviceRate(component) > 0 ? serviceRate(component) * duration.survival(time) : 0;
    }

    /** Returns the rate of a unit's stops that are longer than a time without a shock or an empty shelf. */
    double rateOfOwnStopsLongerThan(int component, double time) {
        return cycles.get(component).failureRate() * afterFailureLongerThan(component, time)
                + rateOfServicesLongerThan(component, time);
    }

    /** Returns the rate of all those that are longer. */
    double rateOfStopsLongerThan(int component, double time) {
        int pool = rules[component].pool();
        double waits = pool < 0
                ? 0
                : emptyShelf[pool] * plant.leadTimes[pool].distribution().survival(time);
        return failureRate(component) * (afterFailureLongerThan(component, time) + waits)
                + rateOfServicesLongerThan(component, time);
    }

    /** Returns the rate of a unit's jobs that hold a member of its crew for longer than a time. */
    double rateOfJobsLongerThan(int component, double time) {
        ComponentRules of = rules[component];
        double callOuts = serviceRate(component) * of.callOut().distribution().survival(time);
        return failureRate(component) * jobLongerThan(of, time)
                + (of.serviceUsesCrew() ? rateOfServicesLongerThan(component, time) + callOuts : 0);
    }
}
