package dev.reliability.markov.internal.transients;

import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The order in which the methods are tried on one question, and the multiplications that each may take. */
final class MethodChoice {
    private static final double MOST_STEPS = 2e7;

    /** Work of a second or so, which is not worth giving up a proof or an exact result for. */
    private static final double QUICK_WORK = 2e9;

    /** Implicit integration takes up to about as long as this many steps of uniformization. */
    private static final double STEPS_LIKE_INTEGRATION = 50_000;

    /** Enough for a chain of 10,000 states. Integration may take this under any limit, since it is likely to succeed. */
    private static final double LEAST_FOR_INTEGRATION = 1e10;

    private final int size;
    private final double rate;
    private final double steps;
    private final double workPerStep;
    private final double squaringWork;
    private final double mostWork;

    MethodChoice(RateMatrix rates, double[] times, double horizon, double mostWork) {
        this.mostWork = mostWork;
        size = rates.size();
        rate = Uniformization.rateFor(rates.exitRates());
        steps = rate * Arrays.stream(times).reduce(horizon, Math::max);
        if (!(steps < 1e300)) {
            throw new NoAnswerException("the fastest rate times the last time is above 1e300");
        }
        squaringWork = size <= MatrixSquaring.MOST_STATES
                ? MatrixSquaring.work(rates, times.length, steps)
                : Double.POSITIVE_INFINITY;
        workPerStep = 20.0 + 2 * size + rates.entries();
    }

    /** Returns whether every state can have its full accuracy at little cost, or at no more than some could. */
    boolean isQuick() {
        return steps <= Uniformization.STEPS_WORTH_A_LIMIT
                || Math.min(squaringWork, steps * workPerStep) <= QUICK_WORK / 10;
    }

    /** Returns the time up to which uniformization may have to step. */
    double farthestTime() {
        return Math.min(steps, MOST_STEPS) / rate;
    }

    /**
     * Tries uniformization while it promises to settle, and then implicit integration, for as much work as the explicit
     * methods would take.
     */
    TransientSolution cheapest(
            Function<StepLimit, Optional<TransientSolution>> stepping,
            DoubleFunction<Optional<TransientSolution>> integrating,
            Supplier<TransientSolution> squaring) {
        double explicitWork = Math.min(squaringWork, steps * workPerStep);
        double integrationWork = Math.min(explicitWork, Math.max(mostWork, LEAST_FOR_INTEGRATION));
        if (explicitWork <= Math.min(QUICK_WORK, mostWork) || !canIntegrateWithin(integrationWork)) {
            return explicit(stepping, squaring);
        }
        return stepping.apply(StepLimit.whileClosingIn(Math.min(STEPS_LIKE_INTEGRATION, mostWork / workPerStep)))
                .or(() -> integrating.apply(integrationWork))
                .orElseGet(() -> explicit(stepping, squaring));
    }

    private boolean canIntegrateWithin(double work) {
        return STEPS_LIKE_INTEGRATION * workPerStep < work
                && size <= ImplicitIntegration.MOST_STATES
                && Math.max(rate, steps / rate) <= ImplicitIntegration.LARGEST_SCALE;
    }

    /** Lets uniformization, which may stop early, take as much work as squaring would, and only then squares. */
    TransientSolution explicit(
            Function<StepLimit, Optional<TransientSolution>> stepping, Supplier<TransientSolution> squaring) {
        double stepsAllowed = Math.min(MOST_STEPS, Math.min(squaringWork, mostWork) / workPerStep);
        boolean mayGiveUp = steps > stepsAllowed && squaringWork <= mostWork;
        return stepping.apply(mayGiveUp ? StepLimit.whileClosingIn(stepsAllowed) : StepLimit.of(stepsAllowed))
                .or(() -> squaringWork <= mostWork ? Optional.of(squaring.get()) : Optional.empty())
                .orElseThrow(() -> new NoAnswerException(String.format(
                        Locale.ROOT,
                        "the chain has %d states and needs %.1e steps to the last time, and it did not settle within the work allowed",
                        size,
                        steps)));
    }
}
