package dev.reliability.markov.semimarkov;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.markov.internal.figures.ProcessFigures;
import dev.reliability.markov.internal.kernel.Kernel;
import dev.reliability.markov.internal.kernel.LongRunProcess;
import dev.reliability.markov.internal.kernel.StateAverages;
import java.util.Map;
import java.util.Set;

/**
 * The analytic engine for semi-Markov processes. Immutable: each setting returns a new analysis.
 *
 * <pre>{@code
 * SemiMarkovModel press = SemiMarkovModel.of(
 *         List.of(
 *                 State.stay("working", Weibull.ofShapeAndScale(1.8, 400)).next("repair", 1),
 *                 State.stay("repair", Lognormal.ofMeanAndSd(5, 3)).next("working", 1)),
 *         Set.of("working"));
 * Results results = SemiMarkovAnalysis.of(press).times(2, 10).run();
 * Estimate longOutage = SemiMarkovAnalysis.of(press).stayIn(Set.of("repair")).quantile(0.95);
 * }</pre>
 *
 * <p>With the embedded chain's transition probabilities p, its stationary distribution ρ and the mean stays m, the
 * share of time in state i is ρ(i)·m(i) / Σ ρ(j)·m(j). The mean stay in a set is Σ ρ(i)·m(i) over its states, divided
 * by Σ ρ(i)·p(i, j) over the transitions out of it. The <i>trajectory method</i> gives the whole distribution of such a
 * stay: it multiplies the Laplace transforms of the stays along each path through the set, mixes the paths and inverts
 * the result. See Mirzoyan, Kharchenko and Zamoryonov (2025), <i>Transport Engineering</i> 5, 4–14. Phase-type times
 * need no inversion, since their phases form a Markov chain.
 *
 * <p>Exactly carried clocks need phase-type times. With others there is no answer here, and the simulator gives one.
 * If the clocks are merged and their times are phase-type, the intervals of {@link #run} and {@link #stayIn} reach to the
 * figures of exact carrying. With other times they leave out the error of merging, which a study finds by simulation.
 */
public final class SemiMarkovAnalysis {
    private final SemiMarkovModel model;
    private final Request request;

    private SemiMarkovAnalysis(SemiMarkovModel model, Request request) {
        this.model = model;
        this.request = request;
    }

    /**
     * Returns the analysis of a process.
     *
     * @param model the process, which is in its first state at time 0
     */
    public static SemiMarkovAnalysis of(SemiMarkovModel model) {
        return new SemiMarkovAnalysis(Checks.given("model", model), Request.DEFAULT);
    }

    /**
     * Also asks for the means and counts from time 0 to a horizon.
     *
     * @param length the horizon, finite and above 0, in the model's unit of time
     * @throws IllegalArgumentException if the length is outside that range
     */
    public SemiMarkovAnalysis horizon(double length) {
        return new SemiMarkovAnalysis(model, request.withHorizon(length));
    }

    /**
     * Also asks for the curves, and the distributions of up and down time, in place of any times given before.
     *
     * @param times up to 100,000 finite times of 0 or more, in the model's unit of time and in any order
     * @throws IllegalArgumentException if a time is negative, infinite or NaN, or there are too many
     */
    public SemiMarkovAnalysis times(double... times) {
        return new SemiMarkovAnalysis(model, request.withTimes(Checks.given("times", times)));
    }

    /**
     * Asks for some measures only, which saves the work on the others.
     *
     * @param measures the measures wanted; one that needs a horizon or times is given only if those are set too
     */
    public SemiMarkovAnalysis only(Set<Measure> measures) {
        return new SemiMarkovAnalysis(model, request.only(Checks.allGiven("measures", measures)));
    }

    /**
     * Returns the distribution of one stay in a set of states, from entering the set until leaving it, in the long run.
     *
     * @param states the names of the states in the set
     * @throws IllegalArgumentException if the model has no state of one of the names
     * @throws NoAnswerException if in the long run the process no longer enters and leaves the set, or it carries
     *     clocks exactly whose times are not phase-type, or an integral is not accurate enough
     */
    public StayDistribution stayIn(Set<String> states) {
        return new StayDistribution(model, Checks.allGiven("states", states));
    }

    /**
     * Returns the embedded chain: for each state that can be reached, the probability of each next one.
     *
     * @throws NoAnswerException if the process carries clocks exactly whose times are not phase-type, or an integral is
     *     not accurate enough
     */
    public Map<String, Map<String, Estimate>> embeddedChain() {
        Kernel kernel = Kernel.of(ProcessGraph.of(model));
        return new StateAverages(new LongRunProcess(kernel)).transitions();
    }

    /**
     * Computes the figures. One that has no answer is in {@link Results#leftOut()}, with the reason.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Results run() {
        return ProcessFigures.compute(model, request);
    }
}
