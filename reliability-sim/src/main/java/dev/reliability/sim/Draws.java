package dev.reliability.sim;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.Checks;
import dev.reliability.core.system.Component;
import dev.reliability.sim.internal.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** The random times of the units, each from the unit's own stream. One per thread. */
final class Draws {
    private final Plant plant;
    private final Streams random = new Streams();
    private final long[] positions;
    private final DoubleSupplier[] lives;
    private final DoubleSupplier[] repairs;

    Draws(Plant plant) {
        this.plant = plant;
        positions = new long[plant.units];
        Map<Distribution, DoubleSupplier> samplers = new HashMap<>();
        Function<Distribution, DoubleSupplier> sampler = time -> samplers.computeIfAbsent(time, this::checked);
        List<Component> components = plant.model.components();
        lives = components.stream().map(c -> sampler.apply(c.life())).toArray(DoubleSupplier[]::new);
        repairs = components.stream()
                .map(c -> c.repair().map(sampler).orElse(() -> Double.POSITIVE_INFINITY))
                .toArray(DoubleSupplier[]::new);
    }

    private DoubleSupplier checked(Distribution time) {
        StripTable table = plant.tables.get(time);
        return table != null ? table.sampler(random) : trusted(time, random);
    }

    /** A user's own sampler is checked: a negative or NaN time would silently corrupt the order of events. */
    static DoubleSupplier trusted(Distribution time, Streams random) {
        DoubleSupplier sampler = time.sampler(random);
        if (time.getClass().getPackageName().equals(Distribution.class.getPackageName())) {
            return sampler;
        }
        String name = "a time drawn from " + time;
        return () -> {
            double drawn = sampler.getAsDouble();
            return Checks.require(drawn >= 0, name, drawn, "0 or more");
        };
    }

    void start(long key) {
        for (int unit = 0; unit < positions.length; unit++) {
            positions[unit] = Streams.key(key, plant.streamOf[unit]);
        }
    }

    /** Points the samplers at a unit's stream, until {@link #leave}. */
    void enter(int unit) {
        random.moveTo(positions[unit]);
    }

    void leave(int unit) {
        positions[unit] = random.position();
    }

    DoubleSupplier lives(int unit) {
        return lives[plant.componentOf[unit]];
    }

    DoubleSupplier repairs(int unit) {
        return repairs[plant.componentOf[unit]];
    }

    double draw(int unit, DoubleSupplier sampler) {
        enter(unit);
        double time = sampler.getAsDouble();
        leave(unit);
        return time;
    }
}
