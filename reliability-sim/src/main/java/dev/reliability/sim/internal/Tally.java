package dev.reliability.sim.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The sums and spreads of the observations of some replications. Tallies merge, and their size is fixed. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] partners;
    private final double[] sums;
    private final double[] squares;
    private final double[] products;
    private long count;

    // A block keeps its few values of each spread, and the total of all blocks keeps a histogram.
    private final double[][] values;
    private final transient List<Histogram> histograms = new ArrayList<>();

    Tally(Experiment experiment, int replications) {
        values = new double[experiment.spreads().length][replications];
        partners =
                IntStream.range(0, experiment.width()).map(experiment::partner).toArray();
        sums = new double[partners.length];
        squares = new double[partners.length];
        products = new double[partners.length];
    }

    /** Plays the replications from {@code first} up to {@code end} of a seed. */
    static Tally of(Experiment experiment, Experiment.Replicator replicator, long seed, long first, long end) {
        Tally tally = new Tally(experiment, (int) (end - first));
        int[] spreads = experiment.spreads();
        int width = tally.sums.length;
        // Measuring from the first replication keeps the squares from cancelling.
        double[] origin = new double[width];
        double[] observed = new double[width];
        replicator.play(Streams.key(seed, first), origin);
        tally.keep(0, spreads, origin);
        for (long replication = first + 1; replication < end; replication++) {
            Arrays.fill(observed, 0);
            replicator.play(Streams.key(seed, replication), observed);
            tally.add(observed, origin);
            tally.keep((int) (replication - first), spreads, observed);
        }
        tally.count = end - first;
        for (int i = 0; i < width; i++) {
            tally.squares[i] -= tally.sums[i] * tally.sums[i] / tally.count;
            tally.products[i] -= tally.sums[i] * tally.sums[tally.partners[i]] / tally.count;
        }
        Arrays.setAll(tally.sums, i -> tally.sums[i] + tally.count * origin[i]);
        return tally;
    }

    private void keep(int index, int[] spreads, double[] observed) {
        for (int spread = 0; spread < spreads.length; spread++) {
            values[spread][index] = observed[spreads[spread]];
        }
    }

    Histogram histogram(int spread) {
        return histograms.get(spread);
    }

    private void add(double[] observed, double[] origin) {
        for (int i = 0; i < sums.length; i++) {
            double offset = observed[i] - origin[i];
            sums[i] += offset;
            squares[i] += offset * offset;
            products[i] += offset * (observed[partners[i]] - origin[partners[i]]);
        }
    }

    /** Adds the replications of another tally. */
    void merge(Tally other) {
        double weight = (double) count * other.count / (count + other.count);
        for (int i = 0; i < sums.length; i++) {
            double shift = count == 0 ? 0 : other.mean(i) - mean(i);
            double partnerShift = count == 0 ? 0 : other.mean(partners[i]) - mean(partners[i]);
            squares[i] += other.squares[i] + weight * shift * shift;
            products[i] += other.products[i] + weight * shift * partnerShift;
        }
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        count += other.count;
        for (int spread = 0; spread < values.length; spread++) {
            if (spread == histograms.size()) {
                histograms.add(new Histogram());
            }
            Arrays.stream(other.values[spread]).forEach(histograms.get(spread)::add);
        }
    }

    /** Returns the number of replications. */
    public long count() {
        return count;
    }

    /** Returns the total of an observation. */
    public double sum(int observation) {
        return sums[observation];
    }

    /** Returns the mean of an observation. */
    public double mean(int observation) {
        return sums[observation] / count;
    }

    /** Returns the standard error of the mean of an observation. */
    public double standardError(int observation) {
        return Math.sqrt(Math.max(0, squares[observation]) / (count - 1) / count);
    }

    /** Returns the total of an observation over that of its partner. */
    public double ratio(int observation) {
        return sums[observation] / sums[partners[observation]];
    }

    /** Returns the standard error of that ratio, by the delta method. */
    public double ratioError(int observation) {
        int partner = partners[observation];
        double ratio = ratio(observation);
        double residual = squares[observation] - 2 * ratio * products[observation] + ratio * ratio * squares[partner];
        return Math.sqrt(Math.max(0, residual) / (count - 1) / count) / mean(partner);
    }
}
