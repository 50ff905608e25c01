package dev.reliability.markov.internal.transients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.chain.Subchain;
import dev.reliability.markov.internal.resolvent.Resolvent;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.testing.Chains;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stiff chains whose survival is exp(−t). */
class UnderflowTest {
    private static final double FIRST_NEGLIGIBLE = -Math.log(Accuracy.NEGLIGIBLE);

    private static RateMatrix beside(int fastUnits) {
        RateMatrix whole = IndependentUnits.none()
                .and(fastUnits, 300, 1e3, 0.9)
                .and(1, 1, 1, 1)
                .matrix();
        return Subchain.of(whole, 0, state -> state >> fastUnits == 0, 0).rates;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void onlyANegligibleSurvivalIsProvenSo(int fastUnits) {
        RateMatrix rates = beside(fastUnits);
        assertThat(new Resolvent(rates, 1, new WorkMeter(1e10)).isExact()).isEqualTo(fastUnits == 2);
        assertThat(Underflow.time(rates, new double[] {660, 2000, 1e6}, new WorkMeter(1e10)))
                .isBetween(FIRST_NEGLIGIBLE, 2000.0);
    }

    @Test
    void nothingIsProvenOfASurvivalThatCountsOrWithoutWork() {
        assertThat(Underflow.time(beside(2), new double[] {660}, new WorkMeter(1e10)))
                .isInfinite();
        assertThat(Underflow.time(beside(2), new double[] {1e6}, new WorkMeter(10)))
                .isInfinite();
    }

    /** The states off the start's path are left at other rates, so the hazards never meet. */
    @Test
    void aCurveKeepsItsSmallPointsBesideThoseThatUnderflow() {
        int size = 2100;
        List<Chains.Arc> arcs = new ArrayList<>();
        arcs.add(new Chains.Arc(0, size, 1));
        arcs.add(new Chains.Arc(0, 1, 1e-30));
        for (int state = 1; state < size; state++) {
            arcs.add(new Chains.Arc(state, state + 1, state == 1 ? 2 : 1e6));
        }
        double[] times = {1e9, 1, 60, 8760};
        TransientSolution found =
                new TransientSolver(Chains.matrix(size + 1, arcs), 0, 1e9).survival(times, state -> state < size);
        for (int i = 0; i < times.length; i++) {
            double survival = Math.exp(-times[i]);
            assertThat(found.inside().get(i).value()).isCloseTo(survival, within(1e-10 * survival));
            assertThat(found.outside().get(i).value()).isCloseTo(1 - survival, within(1e-10));
        }
    }
}
