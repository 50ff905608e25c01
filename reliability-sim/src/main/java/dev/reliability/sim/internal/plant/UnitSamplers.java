package dev.reliability.sim.internal.plant;

import dev.reliability.sim.internal.random.ExponentialZiggurat;
import dev.reliability.sim.internal.random.RandomStream;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.state.FlatState;
import java.util.function.DoubleSupplier;

/**
 * Draws lives, repairs and other times, each from the random stream of the unit, spare pool or common cause that it
 * belongs to. Stream u is that of unit u, and those of the pools, the causes and the switches follow. One per thread.
 */
public final class UnitSamplers {
    private static final int MOST_REJECTIONS = 16;

    private final CompiledPlant plant;
    private final RandomStream random = new RandomStream();
    private final DoubleSupplier[] samplers;
    private final long[] positions;
    private int searches;

    public UnitSamplers(CompiledPlant plant) {
        this(plant, new FlatState());
    }

    public UnitSamplers(CompiledPlant plant, FlatState state) {
        this.plant = plant;
        positions = state.longs(plant.streamKeys.length);
        samplers = plant.laws.stream().map(law -> law.sampler(random)).toArray(DoubleSupplier[]::new);
    }

    /** Moves every stream to its start in the replication with this key. */
    public void start(long key) {
        for (int stream = 0; stream < positions.length; stream++) {
            positions[stream] = RandomStream.key(key, plant.streamKeys[stream]);
        }
    }

    /** Moves every stream by a random distance, so that a copy of a replication draws numbers of its own. */
    public void jump(long distance) {
        for (int stream = 0; stream < positions.length; stream++) {
            positions[stream] += distance;
        }
    }

    public double life(int unit) {
        return draw(unit, plant.rulesOf(unit).life());
    }

    /** Draws the age at which a unit is found in the long run. */
    public double stationaryAge(int unit, StationaryStart start) {
        selectStream(unit);
        double age = start.drawAge(plant.componentOf[unit], random);
        saveStream(unit);
        return age;
    }

    /** Draws the age at which a unit fails, given that it has reached another; below 0, that is as good as new. */
    public double lifeBeyond(int unit, TimeLaw life, double age) {
        return age <= 0 ? draw(unit, life) : invertBeyond(unit, life, age);
    }

    public double repair(int unit) {
        return draw(unit, plant.rulesOf(unit).repair());
    }

    public double service(int unit) {
        return draw(unit, plant.rulesOf(unit).service());
    }

    public double callOut(int unit) {
        return draw(unit, plant.rulesOf(unit).callOut());
    }

    public double leadTime(int pool) {
        return draw(plant.units + pool, plant.leadTimes[pool]);
    }

    /** Draws the time to the next shock of a common cause. */
    public double shock(int cause) {
        return draw(plant.units + plant.leadTimes.length + cause, plant.timesBetweenShocks[cause]);
    }

    /** Draws from the exponential law with mean 1. */
    public double exponential(int unit) {
        selectStream(unit);
        double drawn = ExponentialZiggurat.draw(random.nextLong(), random);
        saveStream(unit);
        return drawn;
    }

    /** Draws for the switch of the standby member that begins with a unit. */
    public double uniform(int unit) {
        int stream = positions.length - plant.units + unit;
        selectStream(stream);
        double drawn = random.nextDouble();
        saveStream(stream);
        return drawn;
    }

    /** Gives what the law's sampler would, but nearly always without the call. */
    public double draw(int stream, TimeLaw law) {
        if (law.fixed() >= 0) {
            return law.fixed();
        }
        long position = RandomStream.after(positions[stream], 1);
        double time = law.drawFrom(RandomStream.mix(position));
        if (Double.isNaN(time)) {
            return drawBySampler(stream, law);
        }
        positions[stream] = position;
        return time;
    }

    /** Draws a time given that it is above an age. Most laws are far quicker to draw from than to invert. */
    public double drawBeyond(int stream, TimeLaw law, double age) {
        for (int tries = 0; tries < MOST_REJECTIONS; tries++) {
            double time = draw(stream, law);
            if (time > age * EventLimits.SAME_INSTANT) {
                return time;
            }
        }
        searches += law.hasInverseFormula() ? 0 : 1;
        return invertBeyond(stream, law, age);
    }

    /** Returns how many times that had to search for an inverse since the last call, which is slow. */
    public int takeSearches() {
        int made = searches;
        searches = 0;
        return made;
    }

    /**
     * Does the same with one exponential number, which is H(time) − H(age) for the cumulative hazard H. A listed time
     * that only rounding puts above the age has been survived too.
     */
    public double invertBeyond(int stream, TimeLaw law, double age) {
        double survived = law.distribution().cumulativeHazard(age * EventLimits.SAME_INSTANT);
        return Math.max(age, law.distribution().inverseCumulativeHazard(survived + exponential(stream)));
    }

    private double drawBySampler(int stream, TimeLaw law) {
        selectStream(stream);
        double time = samplerOf(law).getAsDouble();
        saveStream(stream);
        return time;
    }

    /** Returns a sampler that draws from the selected stream. */
    public DoubleSupplier samplerOf(TimeLaw law) {
        return samplers[law.index()];
    }

    /** Points the samplers at a stream, until {@link #saveStream}. */
    public void selectStream(int stream) {
        random.moveTo(positions[stream]);
    }

    /** Remembers how far the selected stream has got. */
    public void saveStream(int stream) {
        positions[stream] = random.position();
    }
}
