package dev.reliability.sim;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.LogLogistic;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.sim.internal.Streams;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An exact table-driven sampler for a density with one peak. Rectangles of equal area stand side by side under the
 * density, and over 99 draws in 100 are one random number that picks a rectangle and a place in it. The rest of the
 * area, the caps above the rectangles and the two tails, is sampled by rejection and inversion. Immutable.
 */
@SuppressWarnings("serial")
final class StripTable implements Serializable {
    private static final int SLOTS = 2048;

    private final Distribution law;
    private final double[] edges;
    private final double[] peaks;

    /** The running total of the envelopes of the caps, then the lower tail, then the upper one. */
    private final double[] rest;

    private StripTable(Distribution law, double[] edges) {
        this.law = law;
        this.edges = edges;
        int strips = edges.length - 1;
        double[] densities = Arrays.stream(edges).map(law::density).toArray();
        peaks = IntStream.range(0, strips)
                .mapToDouble(i -> Math.max(densities[i], densities[i + 1]))
                .toArray();
        rest = new double[strips + 2];
        double total = 0;
        for (int i = 0; i < strips; i++) {
            total += peaks[i] * (edges[i + 1] - edges[i]) - 1.0 / SLOTS;
            rest[i] = total;
        }
        rest[strips] = total + law.cdf(edges[0]);
        rest[strips + 1] = rest[strips] + law.survival(edges[strips]);
    }

    /** Returns the table for a law that has a known peak and a fast inverse, if the rectangles cover nearly all of it. */
    static Optional<StripTable> of(Distribution law) {
        double mode = mode(law);
        if (Double.isNaN(mode)) {
            return Optional.empty();
        }
        // A density that only falls may have a pole at its start, which is left to the lower tail.
        boolean falling = mode == law.quantile(0);
        double start = falling ? law.quantile(0.25 / SLOTS) : mode;
        double[] edges = DoubleStream.concat(
                        falling
                                ? DoubleStream.empty()
                                : edgesFrom(law, start, -1).skip(1),
                        edgesFrom(law, start, 1))
                .sorted()
                .toArray();
        return edges.length > 0.9 * SLOTS ? Optional.of(new StripTable(law, edges)) : Optional.empty();
    }

    private static double mode(Distribution law) {
        if (law instanceof Weibull w) {
            return w.location() + w.scale() * Math.pow(Math.max(0, 1 - 1 / w.shape()), 1 / w.shape());
        }
        if (law instanceof Lognormal l) {
            return Math.exp(l.mu() - l.sigma() * l.sigma());
        }
        if (law instanceof LogLogistic l) {
            return l.scale() * Math.pow(Math.max(0, l.shape() - 1) / (l.shape() + 1), 1 / l.shape());
        }
        return law instanceof Exponential ? 0 : Double.NaN;
    }

    private static DoubleStream edgesFrom(Distribution law, double start, int direction) {
        return DoubleStream.iterate(start, edge -> !Double.isNaN(edge), edge -> nextEdge(law, edge, direction));
    }

    /** Widens a strip, away from the peak, until a rectangle of the right area fits under the density; NaN if none. */
    private static double nextEdge(Distribution law, double edge, int direction) {
        double width = 1.0 / SLOTS / law.density(edge);
        for (int attempt = 0; attempt < 20 && width > 0 && Double.isFinite(width); attempt++) {
            double next = edge + direction * width;
            double needed = 1.0 / SLOTS / law.density(next);
            if (needed <= Math.abs(next - edge)) {
                return next;
            }
            width = needed * (1 + 1e-9 + Math.min(0.1, (needed / width - 1) / 20));
        }
        return Double.NaN;
    }

    DoubleSupplier sampler(Streams random) {
        return new Sampler(this, random);
    }

    /** One class for all tables, so that the loops' calls to it are inlined. */
    private record Sampler(StripTable table, Streams random) implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            long bits = random.nextLong();
            return table.covers(bits) ? table.place(bits) : table.drawFromRest(random);
        }
    }

    /** Returns whether a random number falls in a rectangle. If not, the draw is one from the rest. */
    boolean covers(long bits) {
        return ((int) bits & (SLOTS - 1)) < edges.length - 1;
    }

    double place(long bits) {
        int slot = (int) bits & (SLOTS - 1);
        double left = edges[slot];
        return left + (edges[slot + 1] - left) * ((double) (bits >>> 11) * 0x1p-53);
    }

    double drawFromRest(Streams random) {
        int strips = peaks.length;
        while (true) {
            int region = regionAt(random.nextDouble() * rest[strips + 1]);
            double u = 1 - random.nextDouble();
            if (region == strips) {
                return law.quantile(u * (rest[strips] - rest[strips - 1]));
            }
            if (region > strips) {
                return law.inverseCumulativeHazard(law.cumulativeHazard(edges[strips]) - Math.log(u));
            }
            double width = edges[region + 1] - edges[region];
            double floor = 1.0 / SLOTS / width;
            double time = edges[region] + u * width;
            if (floor + random.nextDouble() * (peaks[region] - floor) < law.density(time)) {
                return time;
            }
        }
    }

    private int regionAt(double total) {
        int found = Arrays.binarySearch(rest, total);
        return found < 0 ? ~found : found;
    }
}
