package dev.reliability.markov.semimarkov;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.MergingError;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.markov.internal.kernel.Kernel;
import dev.reliability.markov.internal.kernel.LongRunProcess;
import dev.reliability.markov.internal.sojourn.LongRunSojourn;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The length of one stay in a set of states, in the long run, by the trajectory method; see {@link SemiMarkovAnalysis}.
 * It is exact for phase-type times; otherwise probabilities come from Laplace inversion, to 1e-6 or better. All lengths
 * are in the model's unit of time.
 *
 * <pre>{@code
 * State working = State.stay("working", Exponential.ofMean(200)).next("drifted", 1);
 * State drifted = State.stay("drifted", Exponential.ofMean(3)).next("working", 0.8).next("broken", 0.2);
 * State broken = State.stay("broken", Exponential.ofMean(4)).next("working", 1);
 * SemiMarkovModel fixture = SemiMarkovModel.of(List.of(working, drifted, broken), Set.of("working"));
 * StayDistribution outage = SemiMarkovAnalysis.of(fixture).stayIn(Set.of("drifted", "broken"));
 * Estimate withinAShift = outage.cdf(8).at(8);
 * }</pre>
 *
 * <p>It is an immutable value, safe to share between threads. Two are equal if their models and sets of states are. It
 * can be serialised if the model can, and is solved again when it is read.
 */
public final class StayDistribution implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Definition definition;
    private final transient LongRunSojourn stay;

    /** The same stay with exact carrying, if clocks were merged and it has an answer. */
    private final transient Optional<LongRunSojourn> unmerged;

    /** All that the distribution depends on, and its serialised form. */
    private record Definition(SemiMarkovModel model, Set<String> states) implements Serializable {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings("UnusedMethod") // Serialisation calls it.
        private Object readResolve() {
            return new StayDistribution(model, states);
        }
    }

    StayDistribution(SemiMarkovModel model, Set<String> states) {
        Kernel kernel = Kernel.of(ProcessGraph.of(model));
        for (String name : states) {
            if (!kernel.names.contains(name)) {
                throw new IllegalArgumentException(Words.unknown("state", name, kernel.names));
            }
        }
        Set<String> chosen = Set.copyOf(states);
        definition = new Definition(model, chosen);
        stay = stayIn(kernel, chosen);
        unmerged = model.carriedClocks() == CarriedClocks.MERGED ? unmerged(model, chosen) : Optional.empty();
    }

    private static LongRunSojourn stayIn(Kernel kernel, Set<String> states) {
        return new LongRunSojourn(new LongRunProcess(kernel), node -> states.contains(kernel.stateName(node)));
    }

    private static Optional<LongRunSojourn> unmerged(SemiMarkovModel model, Set<String> states) {
        ProcessGraph graph = ProcessGraph.of(model.carriedClocks(CarriedClocks.EXACT));
        try {
            return graph.carries() ? Optional.of(stayIn(Kernel.of(graph), states)) : Optional.empty();
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }

    private Estimate withMergingError(Function<LongRunSojourn, Estimate> figure) {
        Estimate own = figure.apply(stay);
        return unmerged.map(exact -> MergingError.widened(own, figure.apply(exact)))
                .orElse(own);
    }

    /**
     * Returns, for each time, the probability that a stay is no longer.
     *
     * @param times up to 100,000 finite lengths of 0 or more, in any order
     * @throws IllegalArgumentException if a time is negative, infinite or NaN, or there are too many
     * @throws NoAnswerException if the accuracy cannot be reached within the work allowed
     */
    public Curve cdf(double... times) {
        Request request = Request.DEFAULT.withTimes(Checks.given("times", times));
        Curve own = stay.cdf(request);
        return unmerged.map(exact -> exact.cdf(request).estimates())
                .map(exact -> Curve.of(
                        own.times(), i -> MergingError.widened(own.estimates().get(i), exact.get(i))))
                .orElse(own);
    }

    /**
     * Returns the density, per unit of time. It leaves out the jumps that fixed times and instant states give.
     *
     * @param time a finite length above 0
     * @throws IllegalArgumentException if the time is not such a length
     * @throws NoAnswerException if the accuracy cannot be reached within the work allowed
     */
    public Estimate density(double time) {
        return withMergingError(of -> of.density(Checks.positive("time", time)));
    }

    /**
     * Returns the least length that a share of the stays do not exceed.
     *
     * @param p the share, above 0 and below 1
     * @throws IllegalArgumentException if the share is outside that range
     * @throws NoAnswerException if the length is above 1e200, or {@link #cdf} has no answer on the way to it
     */
    public Estimate quantile(double p) {
        return withMergingError(of -> of.quantile(Checks.fraction("p", p)));
    }

    /** Returns the mean, which has been checked against the stationary formula. It may be infinite. */
    public Estimate mean() {
        return withMergingError(LongRunSojourn::mean);
    }

    /**
     * Returns a raw moment: the mean of a power of the length.
     *
     * @param order the power, from 1 to 10
     * @throws IllegalArgumentException if the order is outside that range
     * @throws NoAnswerException if the moment of a holding time cannot be integrated
     */
    public Estimate moment(int order) {
        return withMergingError(of -> of.moment(Checks.range("order", order, 1, 10)));
    }

    /**
     * Returns the variance, which may be infinite.
     *
     * @throws NoAnswerException as {@link #moment} does
     */
    public Estimate variance() {
        return withMergingError(LongRunSojourn::variance);
    }

    /**
     * Returns the likeliest paths through the set, likeliest first. There are fewer than asked for if the set has no
     * more, or if a search of 20,000 partial paths finds no more.
     *
     * @param count the most paths wanted, from 1 to 1000
     * @throws IllegalArgumentException if the count is outside that range
     */
    public List<Trajectory> likeliestPaths(int count) {
        return stay.likeliestPaths(Checks.range("count", count, 1, 1000));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StayDistribution that && definition.equals(that.definition);
    }

    @Override
    public int hashCode() {
        return definition.hashCode();
    }

    @Override
    public String toString() {
        List<String> states = definition.states().stream().sorted().toList();
        return "StayDistribution[states=[" + Words.list(states) + "], mean=" + mean().value() + "]";
    }

    private Object writeReplace() {
        return definition;
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a stay distribution is read from its model and states");
    }
}
