package dev.reliability.sim.internal.replication;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.numerics.StandardNormal;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Estimates from a tally, with intervals that stay in range and do not collapse when nothing was seen. */
public final class ConfidenceIntervals {
    /** Above this many effective events, the gamma interval is as good as symmetric. */
    private static final double PLENTY = 1e6;

    private static final int FEW_EVENTS = 30;

    private final Tally tally;

    /** The probability that the interval leaves out on each side. */
    private final double tail;

    private final double normalQuantile;
    private final double studentQuantile;
    private final boolean deterministic;

    /** Whether the unseen effects have set most of some interval, and a good part of its value. */
    private boolean restOnUnseen;

    /** Takes whether the model has no randomness at all, in which case every replication is the exact answer. */
    public ConfidenceIntervals(Tally tally, double confidence, boolean deterministic) {
        this.tally = tally;
        this.tail = (1 - confidence) / 2;
        this.normalQuantile = StandardNormal.critical(confidence);
        this.studentQuantile = TDistribution.of((double) tally.count() - 1).inverseSurvivalProbability(tail);
        this.deterministic = deterministic;
    }

    /** The probability of an event, from its indicator, with the Clopper-Pearson interval. */
    public Estimate proportion(int observation) {
        return clopperPearson(tally.mean(observation), (double) tally.count(), tally.standardError(observation));
    }

    private Estimate clopperPearson(double p, double trials, double error) {
        if (deterministic) {
            return certain(p);
        }
        double hits = p * trials;
        double misses = (1 - p) * trials;
        double lower = hits > 0 ? BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(tail) : 0;
        double upper = misses > 0 ? BetaDistribution.of(hits + 1, misses).inverseSurvivalProbability(tail) : 1;
        return estimate(p, error, lower, upper);
    }

    /**
     * The mean of a non-negative observation, with a gamma interval: the total is treated as a scaled Poisson count
     * with the observed mean and variance. That gives Student's interval when data are plentiful, and a skewed one when
     * few replications contribute.
     *
     * @param unseen how much a replication could differ from those seen, for the interval if all were equal
     */
    public Estimate mean(int observation, double unseen) {
        double mean = tally.mean(observation);
        double error = tally.standardError(observation);
        if (deterministic || !(error > 1e-9 * mean)) {
            return withoutVariation(mean, unseen).within(0, Double.POSITIVE_INFINITY);
        }
        return withSkew(gammaInterval(mean, error), tally.skewness(observation)).within(0, Double.POSITIVE_INFINITY);
    }

    /**
     * Where a few large replications make the scatter, there could as well have been several more. The Cornish-Fisher
     * expansion of the interval of their Poisson count then moves the end on their side.
     */
    private Estimate withSkew(Estimate figure, double skewness) {
        double quantile =
                studentQuantile + Math.abs(skewness) * (normalQuantile * normalQuantile + 2) / 3 + skewness * skewness;
        double margin = quantile * figure.standardError();
        return widened(figure, skewness < 0 ? margin : 0, skewness > 0 ? margin : 0, figure.standardError());
    }

    private static Estimate widened(Estimate figure, double below, double above, double error) {
        return Estimate.statistical(
                figure.value(),
                figure.method(),
                error,
                Math.min(figure.lower(), figure.value() - below),
                Math.max(figure.upper(), figure.value() + above));
    }

    /**
     * Allows for the largest effects that the run may not have met. They add their variance, but no more to an end than
     * their mean.
     */
    public Estimate withUnseen(Estimate figure, RareEffects effects) {
        if (deterministic) {
            return figure;
        }
        double below = marginWith(figure, effects, false);
        double above = marginWith(figure, effects, true);
        double most = Math.max(below, above);
        restOnUnseen |= most > 3 * figure.error() && most > 0.2 * Math.abs(figure.value()) && figure.value() != 0;
        // The standard error stays that of the sample, unless it would then belie the interval.
        double error = Math.max(figure.standardError(), most / (1.5 * studentQuantile));
        return widened(figure, below, above, error);
    }

    /** Warns if the figures given so far may be far from their values. */
    public void warnOfUnseen(Results.Builder results) {
        if (restOnUnseen) {
            results.warn(
                    "The model has rare events that the simulation met seldom or never, and they set the far end of some intervals. Go by the intervals and not by the values, or simulate more.");
        }
    }

    private double marginWith(Estimate figure, RareEffects effects, boolean upwards) {
        RareEffects.Moments unseen = unseen(effects, upwards);
        if (unseen.mean() == 0) {
            return 0;
        }
        double seen = Math.min(
                studentQuantile * figure.standardError(),
                upwards ? figure.upper() - figure.value() : figure.value() - figure.lower());
        return Math.min(
                seen + unseen.mean(), Math.hypot(seen, studentQuantile * Math.sqrt(unseen.variance() / tally.count())));
    }

    /** A run can miss, within its confidence, what is expected up to −ln(tail) times in it. */
    private RareEffects.Moments unseen(RareEffects effects, boolean upwards) {
        return effects.largest(upwards, -Math.log(tail) / tally.count());
    }

    /** Returns the most that those effects add to a mean. */
    public double mostUnseen(RareEffects effects) {
        return deterministic ? 0 : unseen(effects, true).mean();
    }

    /** Allows for a systematic error of up to some size, in either direction. */
    public Estimate withBias(Estimate figure, double bias) {
        return bias > 0
                ? widened(
                        figure,
                        figure.value() - figure.lower() + bias,
                        figure.upper() - figure.value() + bias,
                        figure.standardError() + bias / normalQuantile)
                : figure;
    }

    private Estimate gammaInterval(double mean, double error) {
        // The number of events of a Poisson count that has this relative error.
        double effectiveEvents = Math.pow(mean / error, 2);
        if (!(effectiveEvents > 1e-9)) {
            throw new NoAnswerException("the simulated figures are beyond the range of the arithmetic");
        }
        if (effectiveEvents > PLENTY) {
            return estimate(mean, error, mean - studentQuantile * error, mean + studentQuantile * error);
        }
        // Only the replications that contribute tell of the variance, so they set the degrees of freedom.
        double widening = Math.max(
                        studentQuantile,
                        TDistribution.of(2 * effectiveEvents + 1).inverseSurvivalProbability(tail))
                / normalQuantile;
        double count = effectiveEvents / (widening * widening);
        return estimate(
                mean,
                error,
                GammaDistribution.of(count, mean / count).inverseCumulativeProbability(tail),
                GammaDistribution.of(count + 1, mean / count).inverseSurvivalProbability(tail));
    }

    /** As {@link #share(int, int)}, with the rare effects on the share. */
    public Estimate share(int observation, int complement, RareEffects effects) {
        return withUnseen(share(observation, complement), effects).within(0, 1);
    }

    /** The mean of a share from 0 to 1, given also its complement. The smaller one sets the interval. */
    public Estimate share(int observation, int complement) {
        return share(observation, complement, 1);
    }

    /** As the other form, with {@code unseen} as for {@link #mean}. */
    public Estimate share(int observation, int complement, double unseen) {
        return tally.mean(observation) <= tally.mean(complement)
                ? mean(observation, unseen).within(0, 1)
                : mean(complement, unseen).within(0, 1).complement();
    }

    /**
     * An observation's total as a share of its denominator's, with the Korn-Graubard interval.
     *
     * @param trials the number of independent trials to assume if the share never varied
     */
    public Estimate shareOfDenominator(int observation, double trials) {
        double share = Math.min(1, tally.ratio(observation));
        double error = tally.ratioError(observation);
        boolean varied = share > 0 && share < 1 && error > 1e-7 * share;
        double effectiveTrials = varied ? share * (1 - share) / (error * error) : trials;
        return clopperPearson(share, effectiveTrials, varied ? error : 0);
    }

    /**
     * The value that a share of the replications stay below, with the distribution-free interval from order statistics.
     *
     * @param which an index into {@link Experiment#histogrammed}
     */
    public Estimate quantile(int which, double share) {
        double rank = share * tally.count();
        double margin = normalQuantile * Math.sqrt(rank * (1 - share));
        Histogram histogram = tally.histogram(which);
        double value = histogram.orderStatistic(Math.ceil(rank), 0.5);
        if (deterministic) {
            return certain(value);
        }
        double lower = histogram.orderStatistic(Math.floor(rank - margin), 0);
        double upper = histogram.orderStatistic(Math.ceil(rank + margin) + 1, 1);
        return estimate(value, 0, lower, upper);
    }

    /** A non-negative observation's total over its denominator's; {@code unseen} is its scale if it was always 0. */
    public Estimate ratio(int observation, double unseen) {
        return ratio(observation, unseen, 1);
    }

    /** As the other form, for a mean over so many events in each replication, of which one could differ. */
    public Estimate ratio(int observation, double unseen, double events) {
        double ratio = tally.ratio(observation);
        double error = tally.ratioError(observation);
        return deterministic || !(error > 1e-7 * ratio)
                ? withoutVariation(ratio, (ratio > 0 ? ratio : unseen) / events).within(0, Double.POSITIVE_INFINITY)
                : withSkew(gammaInterval(ratio, error), skewnessOfRatio(observation))
                        .within(0, Double.POSITIVE_INFINITY);
    }

    /** The numerator's skew is the ratio's as far as its scatter is. */
    private double skewnessOfRatio(int observation) {
        double own =
                tally.standardError(observation) / tally.meanOfDenominator(observation) / tally.ratioError(observation);
        return tally.skewness(observation) * Math.pow(Math.min(own, 1 / own), 3);
    }

    /** A time's mean over the events that its denominator counts. A few cannot show that it varies less than it lasts. */
    public Estimate meanPerEvent(int observation, double unseen) {
        Estimate seen = ratio(observation, unseen, tally.meanOfDenominator(observation));
        double events = tally.meanOfDenominator(observation) * tally.count();
        if (deterministic || events >= FEW_EVENTS || seen.value() == 0) {
            return seen;
        }
        double value = seen.value();
        GammaDistribution total = GammaDistribution.of(events, 1 / events);
        return widened(
                seen,
                value - value / total.inverseSurvivalProbability(tail),
                value / total.inverseCumulativeProbability(tail) - value,
                Math.max(seen.standardError(), value / Math.sqrt(events)));
    }

    /** The mean of an observation of either sign, with Student's interval. */
    public Estimate difference(int observation, double unseen) {
        double mean = tally.mean(observation);
        double error = tally.standardError(observation);
        return deterministic || error == 0
                ? withoutVariation(mean, unseen)
                : withSkew(
                        estimate(mean, error, mean - studentQuantile * error, mean + studentQuantile * error),
                        tally.skewness(observation));
    }

    /** If n replications all agree, one that differs still has a probability of up to 1 − tail^(1/n). */
    private Estimate withoutVariation(double mean, double unseen) {
        double margin = -Math.expm1(Math.log(tail) / tally.count()) * unseen;
        return deterministic ? certain(mean) : estimate(mean, 0, mean - margin, mean + margin);
    }

    private static Estimate certain(double value) {
        return Estimate.statistical(value, Method.SIMULATION, 0, value, value);
    }

    /** A standard error of 0 would claim certainty, so it is then taken from the interval. */
    private Estimate estimate(double value, double error, double lower, double upper) {
        double standardError = error > 0 ? error : Math.max(value - lower, upper - value) / normalQuantile;
        return Estimate.statistical(
                value, Method.SIMULATION, standardError, Math.min(value, lower), Math.max(value, upper));
    }
}
