package dev.reliability.markov.internal.stationary;

import static dev.reliability.markov.testing.Vectors.assertAllClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.testing.IndependentUnits;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class DenseTailTest {
    private static final IndependentUnits UNITS =
            IndependentUnits.none().and(5, 1e-6, 1e3, 0.1).and(5, 2, 3, 0.01);

    private static double[] eliminated(RateMatrix rates, int threads) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> GthElimination.stationary(rates, GthElimination.MOST_WORK))
                    .join()
                    .orElseThrow()
                    .values;
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void aChainThatFillsInHasItsProductFormOnAnyNumberOfThreads() {
        RateMatrix rates = UNITS.matrix();
        MinimumDegreeOrdering ordering = MinimumDegreeOrdering.of(rates, rates.transposed(), -1, 1e10, 1e7)
                .orElseThrow();
        assertThat(new DenseTail(ordering.neighbours).first).isLessThan(rates.size());
        double[] alone = eliminated(rates, 1);
        assertAllClose(alone, UNITS.at(Double.POSITIVE_INFINITY), 1e-13);
        assertThat(eliminated(rates, 3)).isEqualTo(alone);
    }
}
