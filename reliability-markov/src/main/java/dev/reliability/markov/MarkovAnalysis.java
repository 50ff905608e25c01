package dev.reliability.markov;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.internal.chain.StateLimit;
import dev.reliability.markov.internal.figures.ModelFigures;
import dev.reliability.markov.internal.figures.SystemFigures;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The Markov engine, for chains and for systems whose times are exponential or phase-type. Immutable: each setting
 * returns a new analysis.
 *
 * <pre>{@code
 * Ctmc<String> unit = Ctmc.builder().states("up", "down").rate("up", "down", 0.01).rate("down", "up", 0.5).build();
 * Results results = MarkovAnalysis.of(MarkovModel.of(unit, "up"::equals)).times(10, 100).run();
 * Estimate availability = results.get(Measure.STEADY_AVAILABILITY); // 0.5 / 0.51
 * }</pre>
 *
 * <p>With the generator Q, the long-run probabilities solve the balance equations p·Q = 0. The availability is their
 * sum over the up states, and the failure frequency is Σ p(i)·q(i, j) over the transitions from up to down. They are
 * found by the elimination of Grassmann, Taksar and Heyman (1985), or by iteration where that does not fit. Figures
 * over time come from p(t) = p(0)·exp(Q·t), by uniformization, or for a large, stiff chain by implicit integration; for reliability and MTTF the down states are made
 * absorbing. For a machining centre solved in this way, see Mirzoyan, Kharchenko and Zamoryonov (2025), <i>Transport
 * Engineering</i> 5, 4–14.
 *
 * <p>Every probability above 1e-280 has a relative error of 1e-10 or less. A figure that cannot have that is left out
 * with the reason.
 */
public final class MarkovAnalysis {
    private static final int USUAL_STATES = 1_000_000;

    private final BiFunction<Request, Integer, Results> solver;
    private final Request request;
    private final int mostStates;

    private MarkovAnalysis(BiFunction<Request, Integer, Results> solver, Request request, int mostStates) {
        this.solver = solver;
        this.request = request;
        this.mostStates = mostStates;
    }

    /**
     * Returns the analysis of a chain. Its results list the state probabilities for up to 1000 states, and the
     * sensitivities for up to 1000 transitions; {@link Probabilities} and {@link MarkovModel#sensitivities()} give
     * more.
     *
     * @param model the chain with its up states, groups and rewards
     */
    public static MarkovAnalysis of(MarkovModel<?> model) {
        Checks.given("model", model);
        return new MarkovAnalysis((request, states) -> solve(model, request), Request.DEFAULT, USUAL_STATES);
    }

    private static Results solve(MarkovModel<?> model, Request request) {
        return new ModelFigures(model.numbered(), model.chain().states(), model.groups, model.rewards, request)
                .compute();
    }

    /**
     * Returns the analysis of a system, as a chain in which identical copies are lumped.
     *
     * @param model a system with exponential or phase-type times. It may have crews, spare pools, standby and common
     *     causes; with other policies or times, the figures are left out with the reason
     */
    public static MarkovAnalysis of(SystemModel model) {
        Checks.given("model", model);
        return new MarkovAnalysis(
                (request, states) -> new SystemFigures(model, request, states).compute(),
                Request.DEFAULT,
                USUAL_STATES);
    }

    /**
     * Also asks for the means and counts from time 0 to a horizon.
     *
     * @param length the horizon, finite and above 0, in the model's unit of time
     * @throws IllegalArgumentException if the length is outside that range
     */
    public MarkovAnalysis horizon(double length) {
        return new MarkovAnalysis(solver, request.withHorizon(length), mostStates);
    }

    /**
     * Also asks for the curves of availability and reliability, in place of any times given before.
     *
     * @param times up to 100,000 finite times of 0 or more, in the model's unit of time and in any order
     * @throws IllegalArgumentException if a time is negative, infinite or NaN, or there are too many
     */
    public MarkovAnalysis times(double... times) {
        return new MarkovAnalysis(solver, request.withTimes(Checks.given("times", times)), mostStates);
    }

    /**
     * Asks for some measures only, which saves the work on the others.
     *
     * @param measures the measures wanted; one that needs a horizon or times is given only if those are set too
     */
    public MarkovAnalysis only(Set<Measure> measures) {
        return new MarkovAnalysis(solver, request.only(Checks.allGiven("measures", measures)), mostStates);
    }

    /**
     * Sets how many states a system's chain may have; the default is a million. The work allowed grows with it. It has
     * no effect on a {@link MarkovModel}, whose chain is already built.
     *
     * @param limit from 1 to 50 million; little memory, or a system of more than 400 units, lowers it
     * @throws IllegalArgumentException if the limit is outside that range
     */
    public MarkovAnalysis mostStates(int limit) {
        return new MarkovAnalysis(solver, request, Checks.range("the most states", limit, 1, StateLimit.MOST_STATES));
    }

    /**
     * Computes the figures. One that has no answer is in {@link Results#leftOut()}, with the reason.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Results run() {
        return solver.apply(request, mostStates);
    }
}
