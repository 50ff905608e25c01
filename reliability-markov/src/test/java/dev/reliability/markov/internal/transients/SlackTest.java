package dev.reliability.markov.internal.transients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stopping early and leaving out states: the error covers what they cost, and is tightened until it is small. */
class SlackTest {
    private static final IndependentUnits UNITS = IndependentUnits.none().and(8, 1e-4, 1, 0.7);
    private static final RateMatrix RATES = UNITS.matrix();
    private static final StateVector LONG_RUN =
            new StateVector(UNITS.at(Double.POSITIVE_INFINITY), Accuracy.exact(Method.ELIMINATION));
    private static final double HORIZON = 2000;
    private static final double[] TIMES = {0.5, 20, 100, HORIZON};
    private static final int ALL_DOWN = UNITS.states() - 1;

    private final List<Double> tried = new ArrayList<>();

    private static IntPredicate fewerDownThan(int count) {
        return state -> Integer.bitCount(state) < count;
    }

    private static TransientSolution settled(UnaryOperator<double[]> observe, double slack) {
        Settling settling = new Settling(LONG_RUN, 0, slack);
        double[] start = TransientSolver.certain(RATES.size(), 0);
        return new Uniformization(RATES)
                .run(start, TIMES, HORIZON, observe, () -> Optional.of(settling), StepLimit.of(1e5))
                .orElseThrow();
    }

    private static TransientSolution projected(IntPredicate up, double slack) {
        return LikelyStates.of(RATES, 0, LONG_RUN, HORIZON, slack)
                .flatMap(likely -> likely.run(TIMES, HORIZON, up, StepLimit.of(1e5)))
                .orElseGet(() -> settled(TransientSolver.split(up), slack));
    }

    private OverTime tightening(IntPredicate up, DoubleFunction<TransientSolution> solver) {
        DoubleFunction<TransientSolution> recorded = slack -> {
            tried.add(slack);
            return solver.apply(slack);
        };
        return new OverTime(recorded, 1e-13, IntStream.range(0, RATES.size()).toArray(), up);
    }

    private static void assertProves(Estimate figure, double truth) {
        assertThat(figure.uncertainty()).isEqualTo(Estimate.Uncertainty.PROVEN_BOUND);
        assertThat(truth).isBetween(figure.lower(), figure.upper());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8})
    void aLargeSlackIsInTheBound(int tooMany) {
        IntPredicate up = fewerDownThan(tooMany);
        for (TransientSolution found : List.of(settled(TransientSolver.split(up), 1e-6), projected(up, 1e-6))) {
            assertThat(found.slacks[TIMES.length - 1]).isBetween(1e-9, 1e-6);
            for (int i = 0; i < TIMES.length; i++) {
                assertProves(found.outside().get(i), UNITS.atLeastDown(tooMany, TIMES[i]));
            }
            Estimate slowestDown = found.mean.sum(state -> state >> 7 == 1);
            assertProves(TransientSolution.widened(slowestDown, found.meanSlack, 1), UNITS.meanDown(7, HORIZON));
        }
    }

    @Test
    void aCurveOfStatesThatWereLeftOutIsSolvedAgain() {
        IntPredicate up = fewerDownThan(8);
        assertThat(projected(up, 1e-13).outside().get(3).value()).isZero();
        List<Estimate> curve =
                tightening(up, slack -> projected(up, slack)).curves().outside();
        for (int i = 0; i < TIMES.length; i++) {
            assertProves(curve.get(i), UNITS.atLeastDown(8, TIMES[i]));
            assertThat(curve.get(i).error()).isLessThan(1e-10 * curve.get(i).value());
        }
    }

    @Test
    void aMeanIsSolvedAgainOnlyIfItsWeightsNeedThat() {
        IntPredicate up = fewerDownThan(1);
        OverTime means = tightening(up, slack -> projected(up, slack));
        means.sum(up);
        assertThat(means.weighted(state -> 0).error()).isZero();
        assertThat(tried).hasSize(1);
        // The state has a probability of 1e-32, and still makes up most of the figure.
        Estimate cost = means.weighted(state -> state == ALL_DOWN ? -1e35 : 1);
        double share = settled(UnaryOperator.identity(), Accuracy.NEGLIGIBLE).mean.values[ALL_DOWN];
        assertProves(cost, 1 - 1e35 * share);
        assertThat(cost.error()).isLessThan(1e-10 * Math.abs(cost.value()));
    }

    @Test
    void aFigureThatCannotBeTightenedHasNoAnswerAndSparesTheOthers() {
        IntPredicate up = fewerDownThan(1);
        OverTime means = tightening(up, slack -> {
            if (slack < 1e-13) {
                throw new NoAnswerException("too much work");
            }
            return projected(up, slack);
        });
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> means.sum(state -> state == ALL_DOWN)).isInstanceOf(NoAnswerException.class);
        }
        assertProves(means.sum(state -> state >> 7 == 0), 1 - UNITS.meanDown(7, HORIZON));
        assertThat(tried).hasSize(2);
    }

    @Test
    void aRunIsGivenUpOnlyIfItClosesInTooSlowly() {
        StepLimit fast = StepLimit.whileClosingIn(50_000);
        StepLimit slow = StepLimit.whileClosingIn(50_000);
        for (int step = 0; step <= 2000; step += 50) {
            fast.report(step, 1e15 * Math.exp(-1e-3 * step));
            slow.report(step, 1e15 * Math.exp(-1e-5 * step));
        }
        assertThat(fast.allows(2001)).isTrue();
        assertThat(slow.allows(2001)).isFalse();
    }
}
