package dev.reliability.sim.internal.replication;

import dev.reliability.sim.internal.random.RandomStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums, variances, skews and covariances of the observations of some replications. Tallies merge, and their size does not
 * grow with the replications.
 */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] denominators;
    private final double[] sums;

    /** For each observation, the sum of its squared deviations from the mean. */
    private final double[] squares;

    /** The same of their cubes. */
    private final double[] cubes;

    /** For each observation, the sum of its deviations times those of its denominator. */
    private final double[] products;

    private long count;

    // For quantiles, a batch keeps its few values, and the total of all batches keeps histograms.
    private final double[][] batchValues;
    private final transient List<Histogram> histograms = new ArrayList<>();

    Tally(Experiment experiment, int replications) {
        batchValues = new double[experiment.histogrammed().length][replications];
        denominators = IntStream.range(0, experiment.observationCount())
                .map(experiment::denominatorOf)
                .toArray();
        sums = new double[denominators.length];
        squares = new double[denominators.length];
        cubes = new double[denominators.length];
        products = new double[denominators.length];
    }

    /** Plays the replications from {@code first} up to {@code end} of a seed. */
    static Tally of(Experiment experiment, Experiment.Replicator replicator, long seed, long first, long end) {
        Tally tally = new Tally(experiment, (int) (end - first));
        int[] histogrammed = experiment.histogrammed();
        int width = tally.sums.length;
        // Measuring from the first replication keeps the squares from cancelling.
        double[] origin = new double[width];
        double[] observed = new double[width];
        replicator.play(RandomStream.key(seed, first), origin);
        tally.keepValues(0, histogrammed, origin);
        for (long replication = first + 1; replication < end; replication++) {
            Arrays.fill(observed, 0);
            replicator.play(RandomStream.key(seed, replication), observed);
            tally.add(observed, origin);
            tally.keepValues((int) (replication - first), histogrammed, observed);
        }
        tally.count = end - first;
        for (int i = 0; i < width; i++) {
            double offset = tally.sums[i] / tally.count;
            tally.cubes[i] += offset * (2 * offset * tally.sums[i] - 3 * tally.squares[i]);
            tally.squares[i] -= tally.sums[i] * tally.sums[i] / tally.count;
            tally.products[i] -= tally.sums[i] * tally.sums[tally.denominators[i]] / tally.count;
        }
        Arrays.setAll(tally.sums, i -> tally.sums[i] + tally.count * origin[i]);
        return tally;
    }

    private void keepValues(int index, int[] histogrammed, double[] observed) {
        for (int which = 0; which < histogrammed.length; which++) {
            batchValues[which][index] = observed[histogrammed[which]];
        }
    }

    Histogram histogram(int which) {
        return histograms.get(which);
    }

    private void add(double[] observed, double[] origin) {
        for (int i = 0; i < sums.length; i++) {
            double offset = observed[i] - origin[i];
            sums[i] += offset;
            squares[i] += offset * offset;
            cubes[i] += offset * offset * offset;
            products[i] += offset * (observed[denominators[i]] - origin[denominators[i]]);
        }
    }

    /** Adds the replications of another tally, by the pairwise update of Chan, Golub and LeVeque (1983). */
    void merge(Tally other) {
        double weight = (double) count * other.count / (count + other.count);
        for (int i = 0; i < sums.length; i++) {
            double shift = count == 0 ? 0 : other.mean(i) - mean(i);
            double denominatorShift = count == 0 ? 0 : other.mean(denominators[i]) - mean(denominators[i]);
            double step = shift / (count + other.count);
            cubes[i] += other.cubes[i]
                    + weight * shift * shift * step * (count - other.count)
                    + 3 * step * (count * other.squares[i] - other.count * squares[i]);
            squares[i] += other.squares[i] + weight * shift * shift;
            products[i] += other.products[i] + weight * shift * denominatorShift;
        }
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        count += other.count;
        for (int which = 0; which < batchValues.length; which++) {
            if (which == histograms.size()) {
                histograms.add(new Histogram());
            }
            Arrays.stream(other.batchValues[which]).forEach(histograms.get(which)::add);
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

    /** Returns the skewness of that mean. It is 1 / √k if k replications stand out from all the others. */
    public double skewness(int observation) {
        double skewness = cubes[observation] / Math.pow(squares[observation], 1.5);
        return Double.isFinite(skewness) ? Math.max(-1, Math.min(1, skewness)) : 0;
    }

    /** Returns the mean of an observation's denominator. */
    public double meanOfDenominator(int observation) {
        return mean(denominators[observation]);
    }

    /** Returns the total of an observation over that of its denominator. */
    public double ratio(int observation) {
        return sums[observation] / sums[denominators[observation]];
    }

    /** Returns the standard error of that ratio, by the delta method. */
    public double ratioError(int observation) {
        int denominator = denominators[observation];
        double ratio = ratio(observation);
        double residual =
                squares[observation] - 2 * ratio * products[observation] + ratio * ratio * squares[denominator];
        return Math.sqrt(Math.max(0, residual) / (count - 1) / count) / mean(denominator);
    }
}
