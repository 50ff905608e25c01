package dev.reliability.markov.internal.transients;

import static dev.reliability.markov.testing.Vectors.assertAllClose;

import dev.reliability.core.testing.Generators;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.chain.Subchain;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.stationary.StationarySolver;
import dev.reliability.markov.testing.Chains;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Each solver against another that works quite differently. */
class TransientSolversTest {
    private static final int STATES = 12;
    private static final double[] TIMES = {3000, 0, 1e-9, 0.7, 40, 900};

    @Provide
    Arbitrary<RateMatrix> chains() {
        return Generators.evenly(0, 3)
                .flatMap(decades -> Chains.ringsWithChords(
                        STATES, Generators.probabilities().map(share -> Math.pow(10, -decades * share))));
    }

    @Provide
    Arbitrary<Double> horizons() {
        return Arbitraries.of(5.0, 4000.0);
    }

    @Property(seed = "2", tries = 30)
    void steppingAgreesWithSquaring(@ForAll("chains") RateMatrix rates, @ForAll("horizons") double horizon) {
        Uniformization chain = new Uniformization(rates);
        double[] start = TransientSolver.certain(STATES, 0);
        TransientSolution squared = MatrixSquaring.run(chain, start, TIMES, horizon, UnaryOperator.identity());
        TransientSolution stepped = chain.run(
                        start,
                        TIMES,
                        horizon,
                        UnaryOperator.identity(),
                        () -> Optional.of(new Settling(StationarySolver.of(rates), 0, Accuracy.NEGLIGIBLE)),
                        StepLimit.of(1e6))
                .orElseThrow();
        assertAllClose(stepped.mean.values, squared.mean.values, 1e-10);
        for (int i = 0; i < TIMES.length; i++) {
            assertAllClose(stepped.atTimes[i], squared.atTimes[i], 1e-10);
        }
    }

    @Property(seed = "2", tries = 30)
    void steppingBackwardsAgreesWithSquaring(@ForAll("chains") RateMatrix rates) {
        RateMatrix leaking = Subchain.of(rates, 0, state -> state < STATES - 1, 0).rates;
        TransientSolution backwards =
                BackwardUniformization.run(leaking, TIMES, StepLimit.of(1e6)).orElseThrow();
        TransientSolution squared = MatrixSquaring.run(
                new Uniformization(leaking),
                TransientSolver.certain(leaking.size(), 0),
                TIMES,
                0,
                TransientSolver.split(state -> state < leaking.size() - 1));
        for (int i = 0; i < TIMES.length; i++) {
            assertAllClose(backwards.atTimes[i], squared.atTimes[i], 1e-10);
        }
    }
}
