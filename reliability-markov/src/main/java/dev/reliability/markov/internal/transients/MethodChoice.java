package dev.reliability.markov.internal.transients;

import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The order in which the methods are tried on one question, and the multiplications that each may take. All methods and
 * all solutions of the question draw on one budget.
 */
final class MethodChoice {
    private static final double MOST_STEPS = 2e7;

    /** Work of a second or so, which is not worth giving up a proof or an exact result for. */
    private static final double QUICK_WORK = 2e9;

    /** Implicit integration takes up to about as long as this many steps of uniformization. */
    private static final double STEPS_LIKE_INTEGRATION = 50_000;

    /** Enough for a chain of 10,000 states. Integration may take this under any limit, since it is likely to succeed. */
    private static final double LEAST_FOR_INTEGRATION = 1e10;

    /** The share of the work of a long squaring for which uniformization goes on first, whatever the forecast. */
    private static final double SHARE_BEFORE_SQUARING = 0.05;

    private final RateMatrix rates;
    private final int size;
    private final double rate;
    private final double steps;
    private final double workPerStep;
    private final double squaringWork;
    private final double mostWork;
    private final WorkMeter budget;

    /** A later solution has less slack, so integration would only fail again. */
    private boolean integrationFailed;

    MethodChoice(RateMatrix rates, double[] times, double horizon, double mostWork) {
        this(rates, times, horizon, mostWork, new WorkMeter(mostWork + LEAST_FOR_INTEGRATION));
    }

    private MethodChoice(RateMatrix rates, double[] times, double horizon, double mostWork, WorkMeter budget) {
        this.rates = rates;
        this.mostWork = mostWork;
        this.budget = budget;
        size = rates.size();
        rate = Uniformization.rateFor(rates.exitRates());
        steps = rate * Arrays.stream(times).reduce(horizon, Math::max);
        if (!(steps < 1e300)) {
            throw new NoAnswerException("the fastest rate times the last time is above 1e300");
        }
        squaringWork = size <= MatrixSquaring.MOST_STATES
                ? MatrixSquaring.work(rates, times.length, steps)
                : Double.POSITIVE_INFINITY;
        workPerStep = StepLimit.workPerStep(rates);
    }

    /** Returns the choice for other times and no horizon, on the same budget. */
    MethodChoice forTimes(double[] times) {
        return new MethodChoice(rates, times, 0, mostWork, budget);
    }

    /** Runs a task that may spare a solution, for a part of the work that the solution could take. */
    <T> T shortcut(Function<WorkMeter, T> task) {
        return budget.lend(Math.min(explicitWork(), budget.left()) / 4, task);
    }

    private double explicitWork() {
        return Math.min(squaringWork, steps * workPerStep);
    }

    private double leftForExplicit() {
        return Math.min(mostWork, budget.left());
    }

    /** Returns whether every state can have its full accuracy at little cost, or at no more than some could. */
    boolean isQuick() {
        return steps <= Uniformization.STEPS_WORTH_A_LIMIT || explicitWork() <= QUICK_WORK / 10;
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
            Function<WorkMeter, Optional<TransientSolution>> integrating,
            Supplier<TransientSolution> squaring) {
        double integrationWork = Math.min(explicitWork(), Math.max(mostWork, LEAST_FOR_INTEGRATION));
        if (explicitWork() <= Math.min(QUICK_WORK, mostWork)
                || integrationFailed
                || !canIntegrateWithin(integrationWork)) {
            return explicit(stepping, squaring);
        }
        double firstSteps = Math.min(STEPS_LIKE_INTEGRATION, leftForExplicit() / workPerStep);
        return step(stepping, StepLimit.whileClosingIn(firstSteps))
                .or(() -> integrate(integrating, integrationWork))
                .orElseGet(() -> explicit(stepping, squaring));
    }

    private Optional<TransientSolution> step(
            Function<StepLimit, Optional<TransientSolution>> stepping, StepLimit limit) {
        Optional<TransientSolution> found = stepping.apply(limit);
        budget.spend(limit.work(workPerStep));
        return found;
    }

    /** Leaves enough for an explicit method, if one is sure to succeed. */
    private Optional<TransientSolution> integrate(
            Function<WorkMeter, Optional<TransientSolution>> integrating, double work) {
        double reserved = explicitWork() <= leftForExplicit() ? (1 + SHARE_BEFORE_SQUARING) * explicitWork() : 0;
        double allowed = Math.min(work, budget.left() - reserved);
        Optional<TransientSolution> found = allowed > 0 ? budget.lend(allowed, integrating) : Optional.empty();
        integrationFailed = found.isEmpty();
        return found;
    }

    private boolean canIntegrateWithin(double work) {
        return STEPS_LIKE_INTEGRATION * workPerStep < work
                && size <= ImplicitIntegration.MOST_STATES
                && Math.max(rate, steps / rate) <= ImplicitIntegration.LARGEST_SCALE;
    }

    /** Lets uniformization, which may stop early, take as much work as squaring would, and only then squares. */
    TransientSolution explicit(
            Function<StepLimit, Optional<TransientSolution>> stepping, Supplier<TransientSolution> squaring) {
        boolean canSquare = squaringWork <= leftForExplicit();
        return step(stepping, canSquare ? limitBeforeSquaring() : lastLimit())
                .or(() -> canSquare ? Optional.of(square(squaring)) : Optional.empty())
                .orElseThrow(() -> new NoAnswerException(String.format(
                        Locale.ROOT,
                        "the chain has %d states and needs %.1e steps to the last time, and it did not settle within the work allowed",
                        size,
                        steps)));
    }

    private StepLimit limitBeforeSquaring() {
        double most = Math.min(MOST_STEPS, squaringWork / workPerStep);
        if (steps <= most) {
            return StepLimit.of(most);
        }
        double patience = squaringWork > QUICK_WORK ? SHARE_BEFORE_SQUARING * most : 0;
        return StepLimit.whileClosingIn(Math.min(most, (budget.left() - squaringWork) / workPerStep), patience);
    }

    /** With no other method at hand, a run that cannot reach the last time is given up only after a long try. */
    private StepLimit lastLimit() {
        double most = Math.min(MOST_STEPS, leftForExplicit() / workPerStep);
        double patience = Math.max(STEPS_LIKE_INTEGRATION, LEAST_FOR_INTEGRATION / workPerStep);
        return steps <= most ? StepLimit.of(most) : StepLimit.whileClosingIn(most, patience);
    }

    private TransientSolution square(Supplier<TransientSolution> squaring) {
        budget.spend(squaringWork);
        return squaring.get();
    }
}
