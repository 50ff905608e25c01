package dev.reliability.core.exact;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** At least {@code required} of identical copies: a binomial tail, whatever their number. */
record CopiesGate(int required, int copies) implements Gate {
    @Override
    public Chance combine(Chance[] inputs) {
        return atLeast(required, copies, inputs[0]);
    }

    private static Chance atLeast(int k, int n, Chance each) {
        if (k <= 0) {
            return Chance.UP;
        }
        if (each.up() > each.down()) {
            return atLeast(n - k + 1, n, each.reversed()).reversed();
        }
        return new Chance(
                RegularizedBeta.value(each.up(), k, n - k + 1), RegularizedBeta.complement(each.up(), k, n - k + 1));
    }

    @Override
    public double[] sensitivities(Chance[] inputs) {
        Chance each = inputs[0];
        return new double[] {
            each.up() < each.down()
                    ? BinomialDistribution.of(copies - 1, each.up()).probability(required - 1)
                    : BinomialDistribution.of(copies - 1, each.down()).probability(copies - required)
        };
    }

    @Override
    public double downDespite(Chance[] inputs, int input) {
        return atLeast(required - 1, copies - 1, inputs[0]).down();
    }

    @Override
    public void cuts(int[] weights, int budget, Consumer<List<Integer>> sink) {
        throw new IllegalStateException("copies are written out before cut sets are sought");
    }
}
