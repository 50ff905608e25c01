package dev.reliability.markov;

import dev.reliability.core.Estimate;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.internal.text.Words;
import dev.reliability.markov.internal.longrun.LimitingDistribution;
import dev.reliability.markov.internal.solution.StateVector;
import dev.reliability.markov.internal.transients.TransientSolution;
import dev.reliability.markov.internal.transients.TransientSolver;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A probability for each state of a chain, each to a relative error of 1e-10 or better if it is above 1e-280. The
 * factories raise {@link NoAnswerException} rather than return less accurate figures.
 *
 * <pre>{@code
 * Ctmc<String> chain = Ctmc.builder().states("up", "down").rate("up", "down", 0.01).rate("down", "up", 0.5).build();
 * Estimate down = Probabilities.longRun(chain).of("down");
 * }</pre>
 *
 * <p>With the generator Q, the long-run probabilities solve p·Q = 0, by the elimination of Grassmann, Taksar and Heyman
 * (1985) or by iteration. Those at a time t are p(0)·exp(Q·t), by uniformization, or for a large, stiff chain by implicit integration.
 *
 * <p>It is an immutable value: two are equal if their chains, figures and errors are. It can be serialised if the
 * states can.
 *
 * @param <S> the type of the states
 */
public final class Probabilities<S> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Ctmc<S> chain;
    private final StateVector solution;

    private Probabilities(Ctmc<S> chain, StateVector solution) {
        this.chain = chain;
        this.solution = solution;
    }

    /**
     * Returns the share of time in each state in the long run.
     *
     * @param <S> the type of the states
     * @param chain any chain; its start matters only if it can end in more than one closed class
     * @throws NoAnswerException if the chain is too large to eliminate and iteration does not converge, or its
     *     probabilities are beyond the range of the arithmetic
     */
    public static <S> Probabilities<S> longRun(Ctmc<S> chain) {
        Checks.given("chain", chain);
        return new Probabilities<>(chain, LimitingDistribution.of(chain.rates, chain.start));
    }

    /**
     * Returns the probabilities at each of the times, in their order.
     *
     * @param <S> the type of the states
     * @param chain the chain, which is in its start at time 0
     * @param times up to 100,000 finite times of 0 or more, in the unit of the rates and in any order
     * @throws IllegalArgumentException if a time is negative, infinite or NaN, or there are too many
     * @throws NoAnswerException if reaching the last time takes too much work
     */
    public static <S> List<Probabilities<S>> at(Ctmc<S> chain, double... times) {
        Checks.given("chain", chain);
        Checks.given("times", times);
        TransientSolution overTime = solve(chain, Request.DEFAULT.withTimes(times));
        return Stream.of(overTime.atTimes)
                .map(values -> new Probabilities<>(chain, new StateVector(values, overTime.mean.accuracy)))
                .toList();
    }

    /**
     * Returns the expected share of the time from 0 to a horizon that is spent in each state.
     *
     * @param <S> the type of the states
     * @param chain the chain, which is in its start at time 0
     * @param horizon a finite time above 0, in the unit of the rates
     * @throws IllegalArgumentException if the horizon is not such a time
     * @throws NoAnswerException if reaching the horizon takes too much work
     */
    public static <S> Probabilities<S> averagedOver(Ctmc<S> chain, double horizon) {
        Checks.given("chain", chain);
        return new Probabilities<>(chain, solve(chain, Request.DEFAULT.withHorizon(horizon)).mean);
    }

    private static TransientSolution solve(Ctmc<?> chain, Request request) {
        return new TransientSolver(chain.rates, chain.start, TransientSolver.USUAL_WORK)
                .solve(
                        request.timeArray(),
                        request.horizon(),
                        UnaryOperator.identity(),
                        () -> LimitingDistribution.of(chain.rates, chain.start));
    }

    /**
     * Returns the absorption probabilities: for each target, that of being the first target reached, and 0 for every
     * other state. They sum to less than 1 if the chain can avoid all targets for ever.
     *
     * @param <S> the type of the states
     * @param chain the chain; if its start is a target, that is reached at once
     * @param targets matches the states at which the chain is stopped
     * @throws NoAnswerException as {@link #longRun} does
     */
    public static <S> Probabilities<S> ofFirstReaching(Ctmc<S> chain, Predicate<? super S> targets) {
        Checks.given("chain", chain);
        BitSet absorbing = chain.select(Checks.given("targets", targets));
        StateVector ends = LimitingDistribution.of(chain.rates.withAbsorbing(absorbing::get), chain.start);
        Arrays.setAll(ends.values, state -> absorbing.get(state) ? ends.values[state] : 0);
        return new Probabilities<>(chain, ends);
    }

    /**
     * Returns the probability of a state.
     *
     * @param state a state of the chain
     * @throws IllegalArgumentException if the chain has no such state
     */
    public Estimate of(S state) {
        return solution.probability(chain.numberOf(Checks.given("state", state)));
    }

    /**
     * Returns the total probability of some states.
     *
     * @param states matches the states to add up; the total is 0 if it matches none
     */
    public Estimate ofAll(Predicate<? super S> states) {
        return solution.sum(chain.select(Checks.given("states", states))::get).within(0, 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Probabilities<?> that && solution.equals(that.solution) && chain.equals(that.chain);
    }

    @Override
    public int hashCode() {
        return Objects.hash(chain, solution);
    }

    /** Returns the probabilities of the first few states, to six digits. */
    @Override
    public String toString() {
        return "Probabilities"
                + chain.firstStates(state -> chain.quoted(state) + "=" + Words.brief(solution.values[state]));
    }
}
