package dev.reliability.markov.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each solver against another that works quite differently. */
class SolversTest {
    /** A ring with chords, whose rates span so many powers of ten. */
    private static Rates randomChain(long seed, int size, double decades) {
        Random random = new Random(seed);
        Triples triples = new Triples();
        for (int i = 0; i < 3 * size; i++) {
            triples.add(
                    i % size,
                    i < size ? (i + 1) % size : random.nextInt(size),
                    Math.pow(10, -decades * random.nextDouble()));
        }
        return Subchain.of(triples.toRates(size), 0, state -> true, 0).rates;
    }

    private static void assertSame(double[] actual, double[] expected, double relative) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(relative * expected[i] + 1e-280));
        }
    }

    @Property(seed = "1", tries = 20)
    void iterationKeepsWithinItsStatedErrorOrDeclines(@ForAll long seed) {
        double decades = Math.floorMod(seed, 13);
        Rates rates = randomChain(seed, 400, decades);
        double[] exact = Elimination.stationary(rates, 1e9).orElseThrow().values;
        Balance balance = new Balance(rates);
        assertSame(
                IntStream.range(0, 400)
                        .mapToDouble(state -> balance.inflow(exact, state))
                        .toArray(),
                exact,
                1e-13);
        for (Optional<Solution> found : List.of(GaussSeidel.stationary(balance), Multilevel.stationary(balance))) {
            assertThat(found.isPresent() || decades > 1).isTrue();
            found.ifPresent(solution -> assertSame(solution.values, exact, solution.accuracy.relativeError()));
        }
    }

    @Property(seed = "2", tries = 30)
    void steppingAgreesWithSquaring(@ForAll long seed) {
        Rates rates = randomChain(seed, 12, Math.floorMod(seed, 4));
        double[] times = {3000, 0, 1e-9, 0.7, 40, 900};
        double horizon = Math.floorMod(seed, 3) == 0 ? 5 : 4000;
        Uniformization chain = new Uniformization(rates);
        Course squared = Squaring.run(chain, Transients.certain(12, 0), times, horizon, UnaryOperator.identity());
        Course stepped = chain.run(
                        Transients.certain(12, 0),
                        times,
                        horizon,
                        UnaryOperator.identity(),
                        () -> Optional.of(Stationary.of(rates)),
                        1e6)
                .orElseThrow();
        Rates leaking = Subchain.of(rates, 0, state -> state < 11, 0).rates;
        Course fromStarts = Survival.run(leaking, times, 1e6).orElseThrow();
        Course forwards = Squaring.run(
                new Uniformization(leaking),
                Transients.certain(leaking.size(), 0),
                times,
                0,
                Transients.split(state -> state < leaking.size() - 1));
        assertSame(stepped.mean.values, squared.mean.values, 1e-10);
        for (int i = 0; i < times.length; i++) {
            assertSame(stepped.atTimes[i], squared.atTimes[i], 1e-10);
            assertSame(fromStarts.atTimes[i], forwards.atTimes[i], 1e-10);
        }
    }
}
