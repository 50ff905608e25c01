package dev.reliability.sim;

import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.process.ProcessSimulator;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.system.SystemSimulator;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The Monte Carlo simulator, for systems and semi-Markov processes with any distributions and policies. Immutable: each
 * setting returns a new simulation. All times are in the unit of the model's distributions.
 *
 * <pre>{@code
 * Component fan = Component.named("fan").life(Weibull.ofShapeAndScale(1.8, 400)).repair(Exponential.ofMean(10));
 * Results results = Simulation.of(SystemModel.of(Block.kOfN(2, 3, fan)))
 *         .horizon(2555)
 *         .times(100, 1000)
 *         .seed(7)
 *         .precision(0.02)
 *         .run();
 * Estimate availability = results.get(Measure.MEAN_AVAILABILITY);
 * Estimate reliability = results.curve(Measure.RELIABILITY).at(1000);
 * }</pre>
 *
 * <p>A replication is one possible history of the model. A figure over the horizon is the mean x̄ of n independent
 * replications, with the standard error s / √n. Its interval is x̄ ± t · s / √n when data are plentiful, and is skewed
 * when few replications contribute. Points of curves have the Clopper-Pearson interval. No interval collapses because
 * no failure was seen.
 *
 * <p>The steady state of a system comes from long replications after a warm-up, and that of a process from the
 * regenerative method (Crane and Iglehart, 1975). If fewer than 30 replications of a system see an outage, or they
 * miss its long outages, splitting takes over the figures of risk (RESTART: Villén-Altamirano, 2011). The random
 * numbers are those of SplitMix64 (Steele, Lea and Flood, 2014).
 *
 * <p>The results depend on the model, the request and the seed, never on the threads; another release may draw other
 * numbers from the same seed. Interrupting the calling thread ends a run with a {@link
 * java.util.concurrent.CancellationException}. A null argument raises a {@link NullPointerException} that names it.
 *
 * <p>Two simulations are equal if they give the same figures by construction: their models, questions and settings are
 * equal. The threads, the executor and the progress callback do not count, and are not serialised.
 */
public final class Simulation implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_THREADS = 4096;

    /** A system or a semi-Markov process. */
    private final transient Serializable model;

    private final transient Request request;
    private final transient RunSettings settings;

    /** What the figures depend on. */
    private record Definition(
            Serializable model,
            Request request,
            long seed,
            long replications,
            double precision,
            double confidence,
            double effort)
            implements Serializable {
        private Object readResolve() {
            RunSettings settings = RunSettings.defaults()
                    .withSeed(seed)
                    .withStoppingRule(replications, precision)
                    .withConfidence(confidence)
                    .withEffort(effort);
            return new Simulation(model, request, settings);
        }
    }

    private Simulation(Serializable model, Request request, RunSettings settings) {
        this.model = model;
        this.request = request;
        this.settings = settings;
    }

    /**
     * Returns the simulation of a system, with seed 1, on all cores, for a number of replications that suits it.
     *
     * @param model the system, all of whose units are new at time 0
     */
    public static Simulation of(SystemModel model) {
        Checks.given("model", model);
        return new Simulation(model, Request.DEFAULT, RunSettings.defaults());
    }

    /**
     * Returns the simulation of a semi-Markov process. A replication of its long-run figures is an up period with the
     * down period after it, or as many of those as it takes to come back to the same state with all clocks new.
     *
     * @param model the process, which enters its first state at time 0
     */
    public static Simulation of(SemiMarkovModel model) {
        Checks.given("model", model);
        return new Simulation(model, Request.DEFAULT, RunSettings.defaults());
    }

    /**
     * Also asks for the means and counts from time 0 to a horizon, such as the mean availability.
     *
     * @param length the length of the horizon, finite and above 0
     * @throws IllegalArgumentException if the length is out of range
     */
    public Simulation horizon(double length) {
        return new Simulation(model, request.withHorizon(length), settings);
    }

    /**
     * Also asks for the curves, such as reliability, at these times and no longer at any given before.
     *
     * @param times up to 100,000 finite times of 0 or more, in the order that the curves are to have. They may lie past
     *     the horizon
     * @throws IllegalArgumentException if a time is out of range, or there are too many
     */
    public Simulation times(double... times) {
        Checks.given("times", times);
        return new Simulation(model, request.withTimes(times), settings);
    }

    /**
     * Asks for these measures only, which saves the work on the others. The steady state and the mean time to the first
     * outage each need a pass of their own, so leaving them out saves the most.
     *
     * @param measures the measures wanted. Those that do not apply to the model, or lack their horizon or times, are
     *     ignored
     */
    public Simulation only(Set<Measure> measures) {
        Checks.allGiven("measures", measures);
        return new Simulation(model, request.only(measures), settings);
    }

    /**
     * Sets the seed of the random numbers.
     *
     * @param seed any number; the default is 1
     */
    public Simulation seed(long seed) {
        return with(settings.withSeed(seed));
    }

    /**
     * Sets the number of replications, or with a {@link #precision} the most to run. By default a run has a budget
     * of about ten million events, and stops earlier once the unavailability is known to 0.5 %. The passes for a system's steady state, for the time to the first
     * outage and for rare outages have budgets of their own, and the results' notes say how many they ran.
     *
     * @param count from 2 to 1e15
     * @throws IllegalArgumentException if the count is out of range
     */
    public Simulation replications(long count) {
        Checks.require(count >= 2 && count <= 1e15, "replications", (double) count, "from 2 to 1e15");
        return with(settings.withStoppingRule(count, settings.precision()));
    }

    /**
     * Runs until the interval of the mean unavailability (without a horizon: of the unreliability at the last time)
     * lies within a share of its value. The results of {@link #run()} warn if the most replications did not suffice for
     * that. Halving the share takes about four times the work.
     *
     * @param relative the half-width of the interval over the value, above 0 and below 1, such as 0.01
     * @throws IllegalArgumentException if the share is out of range
     */
    public Simulation precision(double relative) {
        return with(settings.withStoppingRule(settings.replications(), Checks.fraction("precision", relative)));
    }

    /**
     * Runs a multiple of the replications that it otherwise would, but does not cut them below 30. A {@link #precision}
     * is divided by the square root of the factor, and the replications of a system's steady state change in length.
     *
     * @param factor above 0 and at most 1000, such as 0.1 for a first look; the default is 1
     * @throws IllegalArgumentException if the factor is out of range
     */
    public Simulation effort(double factor) {
        return with(settings.withEffort(
                Checks.require(factor > 0 && factor <= 1000, "effort", factor, "above 0 and at most 1000")));
    }

    /**
     * Sets the confidence level of the intervals, which are two-sided.
     *
     * @param level above 0 and below 1; the default is 0.95
     * @throws IllegalArgumentException if the level is out of range
     */
    public Simulation confidence(double level) {
        return with(settings.withConfidence(Checks.fraction("confidence", level)));
    }

    /**
     * Sets the number of threads, which changes no figure.
     *
     * @param count from 1 to 4096, the calling thread included; the default is the number of cores
     * @throws IllegalArgumentException if the count is out of range
     */
    public Simulation threads(int count) {
        return with(settings.withWorkers(Checks.range("threads", count, 1, MOST_THREADS), settings.executor()));
    }

    /**
     * Offers the work to an executor instead of starting threads. The calling thread works too, so a busy executor
     * cannot block the run.
     *
     * @param executor takes batches of replications, about four for each of the {@link #threads} at a time. It is not
     *     shut down. Null goes back to threads of the run's own
     */
    public Simulation executor(@Nullable Executor executor) {
        return with(settings.withWorkers(settings.threads(), executor));
    }

    /**
     * Reports progress after each batch of replications.
     *
     * @param listener takes the share done, from 0 to 1, on the calling thread. The share starts again for each pass
     *     that a run needs
     */
    public Simulation progress(DoubleConsumer listener) {
        Checks.given("listener", listener);
        return with(settings.withProgress(listener));
    }

    /**
     * Returns the simulation of this model with the horizon, times, measures and every setting of another.
     *
     * @param other a simulation of any model
     */
    public Simulation configuredLike(Simulation other) {
        return new Simulation(model, Checks.given("other", other).request, other.settings);
    }

    private Simulation with(RunSettings changed) {
        return new Simulation(model, request, changed);
    }

    /**
     * Runs the simulation. A figure that it cannot give, such as the steady state of a system that is not repaired, is
     * in {@link Results#leftOut()} with the reason.
     *
     * @return the figures, with warnings about the model and about intervals that are rough
     * @throws IllegalArgumentException if a distribution of your own draws a negative time or NaN
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Results run() {
        return model instanceof SystemModel system
                ? SystemSimulator.run(system, request, settings)
                : ProcessSimulator.run((SemiMarkovModel) model, request, settings);
    }

    /**
     * Returns this system's figures minus those of a baseline, on common random numbers. Components with the same name
     * draw the same times in both, which makes the difference far more precise than that of two separate runs.
     *
     * @param baseline the design to subtract
     * @return the differences in mean availability, outages, throughput and cost over the horizon, and in the curves,
     *     as far as both designs have them
     * @throws IllegalArgumentException if this is the simulation of a semi-Markov process, or a distribution of your
     *     own draws a negative time or NaN
     * @throws NoAnswerException if there is neither a horizon nor a time, or a design has too many units or events to
     *     simulate
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Results differenceFrom(SystemModel baseline) {
        Checks.given("baseline", baseline);
        return SystemSimulator.difference(baseline, system(), request, settings);
    }

    /**
     * Returns the events of one replication of a system in order, up to the horizon or the last time. It is that
     * replication of {@link #run()}, except for a small system of plain exponential components, which a run draws in a
     * faster way.
     *
     * @param replication the number of the replication, from 0
     * @throws IllegalArgumentException if the number is negative, there is neither a horizon nor a time above 0, or
     *     this is the simulation of a semi-Markov process
     * @throws NoAnswerException if the replication has more than 500,000 events, or the system has too many units for
     *     the memory
     */
    public List<TraceEvent> trace(long replication) {
        Checks.require(replication >= 0, "replication", (double) replication, "0 or more");
        return SystemSimulator.trace(system(), request, settings.seed(), replication);
    }

    private SystemModel system() {
        if (model instanceof SystemModel system) {
            return system;
        }
        throw new IllegalArgumentException("this needs the simulation of a system, not of a semi-Markov process");
    }

    private Definition definition() {
        return new Definition(
                model,
                request,
                settings.seed(),
                settings.replications(),
                settings.precision(),
                settings.confidence(),
                settings.effort());
    }

    private Object writeReplace() {
        return definition();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simulation that && definition().equals(that.definition());
    }

    @Override
    public int hashCode() {
        return definition().hashCode();
    }

    @Override
    public String toString() {
        return "Simulation[" + model + "; seed " + settings.seed()
                + (settings.replications() > 0 ? ", " + settings.replications() + " replications" : "")
                + (settings.precision() > 0 ? ", precision " + settings.precision() : "")
                + ", confidence " + settings.confidence()
                + (settings.effort() != 1 ? ", effort " + Checks.text(settings.effort()) : "")
                + (request.hasHorizon() ? ", horizon " + Checks.text(request.horizon()) : "") + "]";
    }
}
