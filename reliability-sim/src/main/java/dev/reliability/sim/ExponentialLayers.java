package dev.reliability.sim;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.sim.internal.Streams;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * An exact sampler of the exponential law with mean 1, by McFarland's modified ziggurat (2016). Layers of equal area are
 * stacked under the density. All start at 0, so a draw is one multiplication. It leaves the lowest and the highest bits
 * of its random number for the caller's own use.
 */
final class ExponentialLayers {
    /** The lowest bits are free. They lie so far behind the point that they cannot be told in a draw. */
    static final int FREE_LOW_BITS = 5;

    static final int FREE_HIGH_BITS = 12;

    private static final int SLOTS = 2048;
    private static final long PLACES = 1L << (Long.SIZE - FREE_HIGH_BITS);

    /** The width of each slot's layer over the number of places. NaN in the few slots that have none. */
    private static final double[] STEPS = new double[SLOTS];

    private static final Caps CAPS;

    static {
        double[] widths = DoubleStream.iterate(
                        widthAbove(Double.POSITIVE_INFINITY), width -> width > 0, ExponentialLayers::widthAbove)
                .toArray();
        Arrays.setAll(STEPS, slot -> slot < widths.length ? widths[slot] / PLACES : Double.NaN);
        double[] edges = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(widths))
                .sorted()
                .toArray();
        CAPS = new Caps(
                Exponential.ofRate(1),
                edges,
                Arrays.stream(edges).skip(1).map(edge -> Math.exp(-edge)).toArray());
    }

    private ExponentialLayers() {}

    /** Returns the width of the layer on top of one, or NaN if none fits. The iteration rises to the lowest height that does. */
    private static double widthAbove(double below) {
        double base = Math.exp(-below);
        double width = Math.min(below, 20);
        double before;
        do {
            before = width;
            width = -Math.log(base + 1.0 / SLOTS / width);
        } while (width > 0 && width < before);
        return width > 0 ? width : Double.NaN;
    }

    /** Returns the draw for a random number, or NaN if it falls in no layer. */
    static double place(long bits) {
        return STEPS[((int) bits >>> FREE_LOW_BITS) & (SLOTS - 1)] * (double) (bits & (PLACES - 1));
    }

    /** Returns the draw for a random number, and takes more of them if it falls in no layer. */
    static double draw(long bits, Streams random) {
        double time = place(bits);
        return Double.isNaN(time) ? CAPS.draw(random) : time;
    }
}
