package dev.reliability.markov.internal.transients;

import static dev.reliability.markov.testing.Vectors.assertAllClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.testing.Generators;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.resolvent.Resolvent;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.testing.Chains;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The implicit steps against squaring and closed forms. Each figure must lie within its stated error. */
class ImplicitIntegrationTest {
    private static final double[] TIMES = {8760, 0, 1e-3, 0.7, 40, 900};

    /** What rounding may add to the squaring that serves as the truth. */
    private static final double ROUNDING = 5e-14;

    @Provide
    Arbitrary<RateMatrix> stiffChains() {
        return Chains.ringsWithChords(16, Generators.logUniform(1e-6, 1e3));
    }

    private static Optional<TransientSolution> integrate(RateMatrix rates, double slack, double work) {
        return ImplicitIntegration.run(rates, TIMES, 5000, UnaryOperator.identity(), slack, new WorkMeter(work));
    }

    private static void assertAgreesWithSquaring(RateMatrix rates, double slack) {
        TransientSolution found = integrate(rates, slack, 1e10).orElseThrow();
        TransientSolution squared = MatrixSquaring.run(
                new Uniformization(rates),
                TransientSolver.certain(rates.size(), 0),
                TIMES,
                5000,
                UnaryOperator.identity());
        double share = found.mean.accuracy.relativeError();
        assertThat(share).isLessThan(Accuracy.REQUIRED);
        assertWithin(found.mean.values, squared.mean.values, share, found.meanSlack);
        for (int i = 0; i < TIMES.length; i++) {
            assertThat(found.slacks[i]).isLessThanOrEqualTo(slack);
            assertWithin(found.atTimes[i], squared.atTimes[i], share, found.slacks[i]);
        }
    }

    private static void assertWithin(double[] found, double[] truth, double share, double slack) {
        for (int state = 0; state < truth.length; state++) {
            assertThat(found[state])
                    .isCloseTo(truth[state], within((share + ROUNDING) * truth[state] + slack + 1e-289));
        }
    }

    @Property(seed = "3", tries = 12)
    void everyStateAgreesWithSquaring(@ForAll("stiffChains") RateMatrix rates) {
        assertAgreesWithSquaring(rates, Accuracy.NEGLIGIBLE);
    }

    @Property(seed = "4", tries = 12)
    void aLargeSlackCoversWhatItCosts(@ForAll("stiffChains") RateMatrix rates) {
        assertAgreesWithSquaring(rates, 1e-4);
    }

    /** A weekly cycle of 100 phases still swings by 1e-4 after a year, which long implicit steps would smooth away. */
    @Test
    void anOscillationIsNotDamped() {
        int phases = 100;
        assertAgreesWithSquaring(
                Chains.matrix(
                        phases,
                        IntStream.range(0, phases)
                                .mapToObj(i -> new Chains.Arc(i, (i + 1) % phases, i == 0 ? 1e3 : phases / 168.0))
                                .toList()),
                1e-19);
    }

    /** The fast units fill the factors in, and their flows are 1e9 times those of the slow one. */
    @Test
    void iterationDoesNotLoseASlowModeAmongFastCycles() {
        IndependentUnits units = IndependentUnits.none().and(8, 300, 1e3, 0.9).and(1, 1e-6, 1e-5, 1);
        assertThat(new Resolvent(units.matrix(), 1, new WorkMeter(1e10)).isExact())
                .isFalse();
        TransientSolution found =
                integrate(units.matrix(), Accuracy.NEGLIGIBLE, 1e10).orElseThrow();
        for (int i = 0; i < TIMES.length; i++) {
            assertAllClose(found.atTimes[i], units.at(TIMES[i]), found.mean.accuracy.relativeError());
        }
    }

    /** Steps of 1e11 times the fastest stay are beyond the iteration, and shorter ones would never arrive. */
    @Test
    void eliminationTakesOverWhenTheIterationStalls() {
        IndependentUnits units = IndependentUnits.none().and(8, 3, 10, 0.9).and(1, 1e-25, 1e-15, 1);
        assertThat(new Resolvent(units.matrix(), 1, new WorkMeter(1e10)).isExact())
                .isFalse();
        double[] times = {100, 1e13, 3e15};
        TransientSolution found = ImplicitIntegration.run(
                        units.matrix(), times, 1e15, UnaryOperator.identity(), 1e-60, new WorkMeter(1e9))
                .orElseThrow();
        double share = found.mean.accuracy.relativeError();
        for (int i = 0; i < times.length; i++) {
            assertAllClose(found.atTimes[i], units.at(times[i]), share);
        }
        double meanDown = units.meanDown(8, 1e15);
        assertThat(found.mean.sum(state -> state >> 8 == 1).value()).isCloseTo(meanDown, within(share * meanDown));
    }

    @Test
    void itGivesUpWhenItsWorkIsSpent() {
        RateMatrix rates = IndependentUnits.none().and(4, 1, 1e3, 0.01).matrix();
        assertThat(integrate(rates, 1e-19, 1e3)).isEmpty();
        assertThat(integrate(rates, 1e-19, 1e7)).isPresent();
    }
}
