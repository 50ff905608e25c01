package dev.reliability.markov.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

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

    /** Three independent queues, whose probabilities are a product and go down to 1e-100. Large enough for every fast path. */
    @Test
    void iterationKeepsWithinItsBoundOnALargeChain() {
        int side = 50;
        int[] steps = {1, side, side * side};
        double[] loads = {0.1, 0.3, 0.25};
        Triples triples = new Triples();
        double[] product = new double[side * side * side];
        Arrays.fill(product, 1);
        for (int state = 0; state < product.length; state++) {
            for (int queue = 0; queue < 3; queue++) {
                int length = state / steps[queue] % side;
                product[state] *=
                        Math.pow(loads[queue], length) * (1 - loads[queue]) / (1 - Math.pow(loads[queue], side));
                if (length > 0) {
                    triples.add(state - steps[queue], state, loads[queue]);
                    triples.add(state, state - steps[queue], 1);
                }
            }
        }
        Subchain chain = Subchain.of(triples.toRates(product.length), 0, state -> true, 0);
        Solution found = GaussSeidel.stationary(new Balance(chain.rates)).orElseThrow();
        double worst = IntStream.range(0, product.length)
                .mapToDouble(i -> Math.abs(found.values[i] / product[chain.states[i]] - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThanOrEqualTo(found.accuracy.relativeError());
        assertThat(found.accuracy.relativeError()).isLessThan(1e-10);
    }

    @Test
    void theQuickTestForOneClassIsNeverWrong() {
        Random random = new Random(3);
        int passed = 0;
        for (int trial = 0; trial < 5000; trial++) {
            int size = 1 + random.nextInt(7);
            Triples triples = new Triples();
            random.ints(random.nextInt(4 * size), 0, size).forEach(from -> triples.add(from, random.nextInt(size), 1));
            Rates drawn = triples.toRates(size);
            Subchain reached = Subchain.of(drawn, 0, state -> true, 0);
            assertThat(reached.rates.isBreadthFirst()).isTrue();
            assertThat(drawn.isBreadthFirst()).isEqualTo(reached.rates == drawn);
            for (Rates rates : List.of(drawn, reached.rates)) {
                if (Classes.isPlainlyOne(rates)) {
                    assertThat(new Classes(rates, 0).classOf).containsOnly(0);
                    passed += rates.size() > 3 ? 1 : 0;
                }
            }
        }
        assertThat(passed).isGreaterThan(300);
    }
}
