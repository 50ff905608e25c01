package dev.reliability.sim.internal.replication;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The large and rare things that can happen to an observation, as the model tells them: how much each would add to it,
 * and how often in a replication. A sample knows nothing of those that it did not meet. Immutable.
 */
public final class RareEffects {
    /** Nothing rare. */
    public static final RareEffects NONE = new RareEffects(new TreeMap<>());

    /** The factor from one size to the next, where sizes are continuous. */
    public static final double STEP = Math.sqrt(2);

    private static final int MOST_STEPS = 120;

    /** No run is so short that it could miss what happens this often in each replication. */
    private static final double COMMON = 2;

    /** The mean number in a replication, by size. */
    private final NavigableMap<Double, Double> counts;

    /** What some effects add to the mean of the observation, and to its variance. */
    record Moments(double mean, double variance) {}

    private RareEffects(NavigableMap<Double, Double> counts) {
        this.counts = counts;
    }

    /** Returns one effect, of either sign. */
    public static RareEffects of(double size, double count) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        add(counts, size, count);
        return new RareEffects(counts);
    }

    /**
     * Returns effects of any size up to the largest.
     *
     * @param countAbove the mean number above a size; asked for sizes that fall by {@link #STEP} from the largest
     */
    public static RareEffects upTo(double largest, DoubleUnaryOperator countAbove) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        double size = largest;
        double total = 0;
        for (int step = 0; step < MOST_STEPS && total < COMMON && size > 0 && Double.isFinite(size); step++) {
            double above = countAbove.applyAsDouble(size / STEP);
            if (above > total) {
                add(counts, size, above - total);
                total = above;
            }
            size /= STEP;
        }
        return new RareEffects(counts);
    }

    /** Returns the effects on the sum of some observations. */
    public static RareEffects sum(List<RareEffects> parts) {
        NavigableMap<Double, Double> counts = new TreeMap<>();
        parts.forEach(part -> part.counts.forEach((size, count) -> add(counts, size, count)));
        return new RareEffects(counts);
    }

    private static void add(Map<Double, Double> counts, double size, double count) {
        if (size != 0 && Double.isFinite(size) && count > 0) {
            counts.merge(size, count, Double::sum);
        }
    }

    /** Returns the effects on a multiple of the observation. */
    public RareEffects times(double factor) {
        NavigableMap<Double, Double> scaled = new TreeMap<>();
        counts.forEach((size, count) -> add(scaled, size * factor, count));
        return new RareEffects(scaled);
    }

    /** Returns the effects on a difference on common random numbers, in which those that both sides share cancel. */
    public RareEffects minus(RareEffects other) {
        NavigableMap<Double, Double> net = new TreeMap<>();
        counts.forEach((size, count) -> add(net, size, count - other.counts.getOrDefault(size, 0.0)));
        other.counts.forEach((size, count) -> add(net, -size, count - counts.getOrDefault(size, 0.0)));
        return new RareEffects(net);
    }

    /** Returns the moments of the largest effects in one direction that together have some count in a replication. */
    Moments largest(boolean upwards, double count) {
        List<Map.Entry<Double, Double>> largestFirst =
                new ArrayList<>((upwards ? counts.tailMap(0.0) : counts.headMap(0.0)).entrySet());
        if (upwards) {
            Collections.reverse(largestFirst);
        }
        double left = count;
        double mean = 0;
        double variance = 0;
        for (Map.Entry<Double, Double> effect : largestFirst) {
            double taken = Math.min(left, effect.getValue());
            mean += taken * Math.abs(effect.getKey());
            variance += taken * effect.getKey() * effect.getKey();
            left -= taken;
        }
        return new Moments(mean, variance);
    }
}
