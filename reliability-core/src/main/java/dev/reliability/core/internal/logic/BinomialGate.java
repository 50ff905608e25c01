package dev.reliability.core.internal.logic;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** At least {@code required} of identical copies: a binomial tail, whatever their number. */
record BinomialGate(int required, int copies) implements Gate {
    @Override
    public StateProbability combine(StateProbability[] inputs) {
        return atLeast(required, copies, inputs[0]);
    }

    private static StateProbability atLeast(int k, int n, StateProbability each) {
        if (k <= 0) {
            return StateProbability.UP;
        }
        // The binomial tail is an incomplete beta function, which is accurate in the smaller of the two probabilities.
        // At least k are up unless at least n − k + 1 are down.
        if (each.up() > each.down()) {
            return atLeast(n - k + 1, n, each.reversed()).reversed();
        }
        return new StateProbability(
                RegularizedBeta.value(each.up(), k, n - k + 1), RegularizedBeta.complement(each.up(), k, n - k + 1));
    }

    @Override
    public double[] birnbaum(StateProbability[] inputs) {
        // One copy is critical when exactly k − 1 of the others are up.
        StateProbability each = inputs[0];
        return new double[] {
            each.up() < each.down()
                    ? BinomialDistribution.of(copies - 1, each.up()).probability(required - 1)
                    : BinomialDistribution.of(copies - 1, each.down()).probability(copies - required)
        };
    }

    @Override
    public double downGivenUp(StateProbability[] inputs, int input) {
        return atLeast(required - 1, copies - 1, inputs[0]).down();
    }

    @Override
    public void minimalCutSets(int[] weights, int budget, Consumer<List<Integer>> sink) {
        throw new IllegalStateException("copies are written out before cut sets are sought");
    }
}
