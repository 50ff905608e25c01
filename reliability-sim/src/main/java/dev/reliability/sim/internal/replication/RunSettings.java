package dev.reliability.sim.internal.replication;

import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import dev.reliability.core.internal.text.Words;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How to run a simulation.
 *
 * @param seed the seed
 * @param replications the number of replications, or with a precision the most; 0 to choose by the model's size
 * @param precision the relative half-width to reach, or 0 for none
 * @param confidence the level of the intervals
 * @param threads the number of threads
 * @param executor where to run batches, or null for threads of our own
 * @param progress takes the share of the work done
 * @param effort scales the number of replications
 */
public record RunSettings(
        long seed,
        long replications,
        double precision,
        double confidence,
        int threads,
        @Nullable Executor executor,
        DoubleConsumer progress,
        double effort) {
    private static final double USUAL_EVENTS = 1e7;
    private static final double MOST_USUAL_REPLICATIONS = 100_000;

    /** A run goes over the usual work to have this many replications, but only up to the most. */
    private static final int WANTED_REPLICATIONS = 100;

    private static final double MOST_EVENTS = 5e7;
    private static final int FEWEST_REPLICATIONS = 2;
    private static final int FEWEST_WITH_LOW_EFFORT = 30;
    private static final double MOST_EVENTS_FOR_PRECISION = 1e10;

    /** Returns the defaults. */
    public static RunSettings defaults() {
        return new RunSettings(1, 0, 0, 0.95, Runtime.getRuntime().availableProcessors(), null, done -> {}, 1);
    }

    /** Returns how many replications to run at most, if each has about so many events. */
    public long replicationsFor(double events) {
        long full = replicationsAtFullEffort(events);
        return effort == 1 ? full : Math.max(Math.min(full, FEWEST_WITH_LOW_EFFORT), (long) (full * effort));
    }

    private long replicationsAtFullEffort(double events) {
        if (replications > 0) {
            return replications;
        }
        if (precision > 0) {
            return (long) Math.max(1000, MOST_EVENTS_FOR_PRECISION / (events + 20));
        }
        double fewest = Math.max(FEWEST_REPLICATIONS, Math.min(WANTED_REPLICATIONS, MOST_EVENTS / (events + 1)));
        double count = Math.max(fewest, Math.min(MOST_USUAL_REPLICATIONS, USUAL_EVENTS / (events + 1)));
        // With round numbers, designs that are much alike get the same random numbers.
        long power = (long) Math.pow(10, Math.floor(Math.log10(count)));
        return power * (count >= 5 * power ? 5 : count >= 2 * power ? 2 : 1);
    }

    /** Returns whether the length of the run is left to the simulator. */
    public boolean hasDefaultLength() {
        return replications == 0 && precision == 0;
    }

    /** Returns the half-width of a figure's interval over the one that the precision asks for. */
    public double halfWidthOverTarget(Estimate figure) {
        return figure.error() == 0 ? 0 : figure.error() * Math.sqrt(effort) / (precision * Math.abs(figure.value()));
    }

    /** Returns the sentence that says how a run was made. */
    public String describe(long done) {
        return "Simulated " + done + " replications with seed " + seed + "; intervals are at "
                + Words.percent(confidence) + ".";
    }

    /** Says how a run was made, and warns if it fell short of the precision. */
    public void report(Results.Builder results, Tally tally, Function<Tally, Estimate> target) {
        results.note(describe(tally.count()));
        if (precision > 0) {
            warnIfImprecise(results, tally, target.apply(tally));
        }
    }

    public void warnIfImprecise(Results.Builder results, Tally tally, Estimate target) {
        warnIfImprecise(results, tally, target, "replications");
    }

    /** Takes what the replications are called. */
    public void warnIfImprecise(Results.Builder results, Tally tally, Estimate target, String what) {
        if (precision > 0 && halfWidthOverTarget(target) > 1) {
            results.warn("The precision of " + precision + " was not reached in " + tally.count() + " " + what + ".");
        }
    }

    /** Returns these settings with a seed. */
    public RunSettings withSeed(long value) {
        return new RunSettings(value, replications, precision, confidence, threads, executor, progress, effort);
    }

    /** Returns these settings with a rule for when to stop. */
    public RunSettings withStoppingRule(long count, double relative) {
        return new RunSettings(seed, count, relative, confidence, threads, executor, progress, effort);
    }

    /** Returns these settings with a level for the intervals. */
    public RunSettings withConfidence(double level) {
        return new RunSettings(seed, replications, precision, level, threads, executor, progress, effort);
    }

    /** Returns these settings with a place to run. */
    public RunSettings withWorkers(int count, @Nullable Executor workers) {
        return new RunSettings(seed, replications, precision, confidence, count, workers, progress, effort);
    }

    /** Returns these settings with a listener. */
    public RunSettings withProgress(DoubleConsumer listener) {
        return new RunSettings(seed, replications, precision, confidence, threads, executor, listener, effort);
    }

    /** Returns these settings with a factor on the number of replications. */
    public RunSettings withEffort(double factor) {
        return new RunSettings(seed, replications, precision, confidence, threads, executor, progress, factor);
    }
}
