package dev.reliability.sim.internal.outlook;

import dev.reliability.core.internal.renewal.Times;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.ComponentRules;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How often each common cause strikes within a period, and what it then brings about all at once. */
final class Shocks {
    private final CompiledPlant plant;
    private final double period;
    private final double[] rates;

    /** Takes the time from new within which to count the shocks, which is infinite for the long run. */
    Shocks(CompiledPlant plant, double period, double fromNew) {
        this.plant = plant;
        this.period = period;
        rates = Arrays.stream(plant.timesBetweenShocks)
                .mapToDouble(law -> Times.renewalRate(law.distribution(), fromNew))
                .toArray();
    }

    int causes() {
        return rates.length;
    }

    double rate(int cause) {
        return rates[cause];
    }

    /** Returns the total of something over the units that a cause strikes. */
    double total(int cause, ToDoubleFunction<ComponentRules> ofUnit) {
        return Arrays.stream(plant.unitsOfCause[cause])
                .mapToDouble(unit -> ofUnit.applyAsDouble(plant.rulesOf(unit)))
                .sum();
    }

    /** Returns the effects of the shocks, given the size for each cause. */
    RareEffects effects(IntToDoubleFunction size) {
        return RareEffects.sum(IntStream.range(0, rates.length)
                .mapToObj(cause -> RareEffects.of(size.applyAsDouble(cause), rates[cause] * period))
                .toList());
    }
}
