package dev.reliability.markov.internal.transients;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.chain.Subchain;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The questions that can be asked about a chain over time, each with the methods that can answer it. */
public final class TransientSolver {
    /** The multiplications allowed for one question about a chain that a user wrote down. */
    public static final double USUAL_WORK = 2e11;

    /** The slack to try first, which is enough for probabilities down to 1e-8. */
    private static final double USUAL_SLACK = 1e-19;

    private final RateMatrix rates;
    private final int start;
    private final double mostWork;
    private final Lazy<Subchain> reachable;

    /** Takes the most multiplications to spend on one question. */
    public TransientSolver(RateMatrix rates, int start, double mostWork) {
        this.rates = rates;
        this.start = start;
        this.mostWork = mostWork;
        reachable = new Lazy<>(() -> Subchain.of(rates, start, state -> true, 0));
    }

    /**
     * Returns linear observations of the probabilities at the times, and their mean over a horizon, which may be 0. Every
     * state keeps its relative accuracy.
     *
     * @param observe gives the observations of a vector, whose terms may have either sign
     * @param longRun gives the long-run probabilities, which are asked for only if the times are long
     */
    public TransientSolution solve(
            double[] times, double horizon, UnaryOperator<double[]> observe, Supplier<StateVector> longRun) {
        MethodChoice choice = new MethodChoice(rates, times, horizon, mostWork);
        Lazy<Optional<StateVector>> limit = ifAny(longRun);
        return choice.cheapest(
                stepping(times, horizon, observe, limit, Accuracy.NEGLIGIBLE),
                integrating(times, horizon, observe, Accuracy.NEGLIGIBLE),
                squaring(times, horizon, observe));
    }

    /** As {@link #solve}, for a chain that starts in each state with a probability, and without implicit steps. */
    public static TransientSolution from(
            RateMatrix rates,
            double[] start,
            double mostWork,
            double[] times,
            double horizon,
            UnaryOperator<double[]> observe) {
        Uniformization chain = new Uniformization(rates);
        return new MethodChoice(rates, times, horizon, mostWork)
                .explicit(
                        steps -> chain.run(start, times, horizon, observe, Optional::empty, steps),
                        () -> MatrixSquaring.run(chain, start, times, horizon, observe));
    }

    /**
     * Returns the probabilities inside a set and outside it at the times, and any means over a horizon. That is less work
     * than {@link #solve}, since a state needs only as much accuracy as matters to those figures.
     */
    public OverTime follow(double[] times, double horizon, IntPredicate inside, Supplier<StateVector> longRun) {
        MethodChoice choice = new MethodChoice(rates, times, horizon, mostWork);
        Lazy<Optional<StateVector>> limit = ifAny(longRun);
        UnaryOperator<double[]> observe = split(inside);
        DoubleFunction<TransientSolution> withSlack = slack -> {
            Optional<LikelyStates> likely = slack > Accuracy.NEGLIGIBLE
                    ? limit.get().flatMap(pi -> LikelyStates.of(rates, start, pi, choice.farthestTime(), slack))
                    : Optional.empty();
            return choice.cheapest(
                    likely.isPresent()
                            ? steps -> likely.get().run(times, horizon, inside, steps)
                            : stepping(times, horizon, observe, limit, slack),
                    integrating(times, horizon, sums(inside), slack),
                    squaring(times, horizon, observe));
        };
        double slack = choice.isQuick()
                ? Accuracy.NEGLIGIBLE
                : limit.get().map(pi -> slackFor(observe.apply(pi.values))).orElse(USUAL_SLACK);
        return new OverTime(withSlack, slack, reachable.get().states, inside);
    }

    /** The long-run probabilities of a set and its complement foretell how small the figures will be. */
    private static double slackFor(double[] sides) {
        double smaller = Math.min(sides[0], sides[1]);
        return smaller > 0 ? Math.min(USUAL_SLACK, OverTime.slackFor(smaller)) : USUAL_SLACK;
    }

    /** Returns, at each time, the probabilities of never having left a set (inside) and of having left it (outside). */
    public TransientSolution survival(double[] times, IntPredicate inside) {
        Subchain part = Subchain.of(rates, start, inside, 0);
        if (!inside.test(start) || !part.leaks()) {
            return TransientSolution.constant(times.length, inside.test(start));
        }
        return new TransientSolver(part.rates, 0, mostWork).untilLastState(times);
    }

    /** Solves for the survival of a chain that starts in its first state and ends in its last. */
    private TransientSolution untilLastState(double[] times) {
        MethodChoice choice = new MethodChoice(rates, times, 0, mostWork);
        TransientSolution first = surviving(choice, times, USUAL_SLACK);
        // No slack is small against a survival that underflows, so such times are kept out of further solutions.
        Lazy<DoubleFunction<TransientSolution>> again = new Lazy<>(() -> {
            double end = choice.shortcut(meter -> Underflow.time(rates, Underflow.suspects(times, first), meter));
            double[] earlier = Arrays.stream(times).map(t -> t < end ? t : 0).toArray();
            MethodChoice shorter = Arrays.equals(earlier, times) ? choice : choice.forTimes(earlier);
            return slack -> surviving(shorter, earlier, slack).outsideAt(i -> times[i] >= end);
        });
        DoubleFunction<TransientSolution> withSlack =
                slack -> slack < USUAL_SLACK ? again.get().apply(slack) : first;
        return new OverTime(withSlack, USUAL_SLACK, reachable.get().states, this::isBeforeLast).curves();
    }

    private TransientSolution surviving(MethodChoice choice, double[] times, double slack) {
        return choice.cheapest(
                steps -> BackwardUniformization.run(rates, times, steps),
                integrating(times, 0, sums(this::isBeforeLast), slack),
                squaring(times, 0, split(this::isBeforeLast)));
    }

    private boolean isBeforeLast(int state) {
        return state < rates.size() - 1;
    }

    private static Lazy<Optional<StateVector>> ifAny(Supplier<StateVector> longRun) {
        return new Lazy<>(() -> {
            try {
                return Optional.of(longRun.get());
            } catch (NoAnswerException e) {
                return Optional.empty();
            }
        });
    }

    private Function<StepLimit, Optional<TransientSolution>> stepping(
            double[] times,
            double horizon,
            UnaryOperator<double[]> observe,
            Supplier<Optional<StateVector>> limit,
            double slack) {
        Supplier<Optional<Settling>> settling = () -> limit.get().map(pi -> new Settling(pi, 0, slack));
        return steps ->
                new Uniformization(rates).run(certain(rates.size(), start), times, horizon, observe, settling, steps);
    }

    /** Implicit steps need the states in breadth-first order. */
    private Function<WorkMeter, Optional<TransientSolution>> integrating(
            double[] times, double horizon, UnaryOperator<double[]> observe, double slack) {
        return meter -> {
            Subchain part = reachable.get();
            UnaryOperator<double[]> inWhole = figures -> part.inWhole(figures, rates.size());
            return ImplicitIntegration.run(
                            part.rates, times, horizon, x -> observe.apply(inWhole.apply(x)), slack, meter)
                    .map(found -> new TransientSolution(
                            found.atTimes,
                            found.slacks,
                            new StateVector(inWhole.apply(found.mean.values), found.mean.accuracy),
                            found.meanSlack));
        };
    }

    private Supplier<TransientSolution> squaring(double[] times, double horizon, UnaryOperator<double[]> observe) {
        return () ->
                MatrixSquaring.run(new Uniformization(rates), certain(rates.size(), start), times, horizon, observe);
    }

    /** Returns the probabilities of surely being in one state. */
    static double[] certain(int size, int state) {
        double[] probabilities = new double[size];
        probabilities[state] = 1;
        return probabilities;
    }

    /** Returns the observation of the probabilities inside a set and outside it, without the drift of their total. */
    public static UnaryOperator<double[]> split(IntPredicate inside) {
        UnaryOperator<double[]> sums = sums(inside);
        return probabilities -> {
            double[] sides = sums.apply(probabilities);
            StateVector.normalise(sides);
            return sides;
        };
    }

    /** Returns the same for any vector, such as a term of an implicit step. */
    private static UnaryOperator<double[]> sums(IntPredicate inside) {
        return probabilities -> {
            double[] sums = new double[2];
            for (int state = 0; state < probabilities.length; state++) {
                sums[inside.test(state) ? 0 : 1] += probabilities[state];
            }
            return sums;
        };
    }
}
