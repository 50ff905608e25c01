package dev.reliability.sim;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.sim.internal.Streams;
import java.io.Serializable;

/**
 * The area under a density that a table's rectangles leave uncovered: a cap over each stretch between two edges, on
 * which the density only rises or only falls, and the two tails. Caps are sampled by rejection, and tails by inversion.
 */
@SuppressWarnings("serial")
final class Caps implements Serializable {
    private static final int PARTS = 2048;

    private final Distribution law;
    private final double[] edges;
    private final double[] floors;
    private final double[] peaks;

    /** The running total of the envelopes of the caps, then the lower tail, then the upper one. */
    private final double[] totals;

    /** The first region that each of some equal parts of the whole total reaches into, which spares a search. */
    private final char[] guide;

    /** Takes the edges in ascending order, and the height up to which each stretch is covered. */
    Caps(Distribution law, double[] edges, double[] floors) {
        this.law = law;
        this.edges = edges;
        this.floors = floors;
        int caps = floors.length;
        peaks = new double[caps];
        totals = new double[caps + 2];
        double total = 0;
        double left = law.density(edges[0]);
        for (int i = 0; i < caps; i++) {
            double right = law.density(edges[i + 1]);
            peaks[i] = Math.max(left, right);
            total += (peaks[i] - floors[i]) * (edges[i + 1] - edges[i]);
            totals[i] = total;
            left = right;
        }
        totals[caps] = total + law.cdf(edges[0]);
        totals[caps + 1] = totals[caps] + law.survival(edges[caps]);
        guide = new char[PARTS];
        for (int part = 1; part < PARTS; part++) {
            guide[part] = (char) regionAt((double) part / PARTS, guide[part - 1]);
        }
    }

    double draw(Streams random) {
        int caps = peaks.length;
        while (true) {
            double share = random.nextDouble();
            int region = regionAt(share, guide[(int) (share * PARTS)]);
            double u = 1 - random.nextDouble();
            if (region == caps) {
                return law.quantile(u * (totals[caps] - totals[caps - 1]));
            }
            if (region > caps) {
                return law.inverseCumulativeHazard(law.cumulativeHazard(edges[caps]) - Math.log(u));
            }
            double time = edges[region] + u * (edges[region + 1] - edges[region]);
            if (floors[region] + random.nextDouble() * (peaks[region] - floors[region]) < law.density(time)) {
                return time;
            }
        }
    }

    private int regionAt(double share, int first) {
        double total = share * totals[totals.length - 1];
        int region = first;
        while (totals[region] < total) {
            region++;
        }
        return region;
    }
}
