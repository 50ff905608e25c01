package dev.reliability.markov;

import static dev.reliability.core.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains that are too large to square and too stiff to step through, against closed forms. */
class StiffChainsTest {
    private static final double YEAR = 8760;

    /** Seven units that settle within hours, and three that take years. */
    private static final IndependentUnits UNITS =
            IndependentUnits.none().and(7, 1e-2, 1e3, 0.4).and(3, 1e-6, 1e-4, 0.5);

    private static void assertEstimates(Estimate figure, double truth) {
        assertThat(figure.method()).isEqualTo(Method.INTEGRATION);
        assertThat(figure.uncertainty()).isEqualTo(Estimate.Uncertainty.ERROR_ESTIMATE);
        assertThat(truth).isBetween(figure.lower(), figure.upper());
        assertThat(figure.error()).isLessThan(1e-10 * truth);
    }

    /** After a year, four units are down with a probability of 3e-12, and nine with 1e-36. */
    @ParameterizedTest
    @ValueSource(ints = {4, 9})
    void aSmallUnavailabilityKeepsItsDigits(int tooMany) {
        MarkovModel<Integer> model = MarkovModel.of(UNITS.chain(), state -> Integer.bitCount(state) < tooMany)
                .reward("cost", Reward.whileIn(state -> state >> 7 & 1));
        Results results = MarkovAnalysis.of(model)
                .only(Set.of(Measure.UNAVAILABILITY, Measure.MEAN_COST_RATE))
                .times(YEAR, 0.01, 30)
                .horizon(5000)
                .run();
        for (double time : new double[] {0.01, 30, YEAR}) {
            assertEstimates(results.curve(Measure.UNAVAILABILITY).at(time), UNITS.atLeastDown(tooMany, time));
        }
        assertEstimates(results.get(Measure.MEAN_COST_RATE), UNITS.meanDown(7, 5000));
    }

    @Test
    void everyStateKeepsItsDigitsWhenAllAreAskedFor() {
        Probabilities<Integer> found = Probabilities.at(UNITS.chain(), YEAR).get(0);
        double[] truth = UNITS.at(YEAR);
        IntStream.range(0, truth.length).forEach(state -> assertEstimates(found.of(state), truth[state]));
    }

    /** The life is Erlang, with 20 stages of wear, whatever a fast queue beside it does. */
    @ParameterizedTest
    @ValueSource(doubles = {3e-5, 1.4e-2})
    void bothTailsOfALifeKeepTheirDigits(double wearRate) {
        int queue = 30;
        int stages = 20;
        Ctmc<Integer> chain = Ctmc.explore(0, (state, next) -> {
            next.rate(state + queue, state < stages * queue ? wearRate : 0);
            next.rate(state + 1, state % queue < queue - 1 ? 500 : 0);
            next.rate(state - 1, state % queue > 0 ? 1000 : 0);
        });
        Results results = MarkovAnalysis.of(MarkovModel.of(chain, state -> state < stages * queue))
                .times(YEAR)
                .run();
        Gamma life = Gamma.ofShapeAndScale(stages, 1 / wearRate);
        assertThat(Math.min(life.cdf(YEAR), life.survival(YEAR))).isLessThan(1e-29);
        assertEstimates(results.curve(Measure.RELIABILITY).at(YEAR), life.survival(YEAR));
        assertEstimates(results.curve(Measure.UNRELIABILITY).at(YEAR), life.cdf(YEAR));
        assertClose(results.curve(Measure.AVAILABILITY).at(YEAR), life.survival(YEAR), 1e-10);
    }
}
