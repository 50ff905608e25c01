package dev.reliability.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import dev.reliability.markov.Probabilities;
import org.junit.jupiter.api.Test;

/** The benchmark's chain against its published figures. */
class ClusterTest {
    private static void assertClose(Estimate actual, double expected, double relative) {
        assertThat(actual.value()).isCloseTo(expected, withinPercentage(100 * relative));
    }

    @Test
    void sixteenWorkstationsASide() {
        Cluster cluster = new Cluster(16);
        Ctmc<Integer> chain = cluster.chain();
        assertThat(chain.states()).hasSize(10_132);
        assertClose(Probabilities.longRun(chain).ofAll(s -> !cluster.serves(s, 16)), 3.54911139681e-4, 1e-10);
        Results results = MarkovAnalysis.of(MarkovModel.of(chain, s -> cluster.serves(s, 12)))
                .times(2000)
                .run();
        assertClose(results.get(Measure.STEADY_UNAVAILABILITY), 2.11264821890e-6, 1e-10);
        assertClose(results.curve(Measure.UNAVAILABILITY).at(2000), 2.11264821890e-6, 1e-10);
        assertClose(results.curve(Measure.UNRELIABILITY).at(2000), 1.04095148878e-3, 1e-10);
        assertClose(results.get(Measure.MTTF), 1916180.20191, 1e-10);
    }

    @Test
    void aLargeClusterIsIteratedWithAProvenBound() {
        Cluster cluster = new Cluster(64);
        Results results = MarkovAnalysis.of(MarkovModel.of(cluster.chain(), s -> cluster.serves(s, 48)))
                .run();
        assertClose(results.get(Measure.STEADY_UNAVAILABILITY), 2.11843351416e-6, 1e-10);
        assertThat(results.get(Measure.STEADY_UNAVAILABILITY).uncertainty())
                .isEqualTo(Estimate.Uncertainty.PROVEN_BOUND);
        assertThat(results.get(Measure.MTTF).uncertainty()).isEqualTo(Estimate.Uncertainty.PROVEN_BOUND);
    }

    @Test
    void theBaselinesSolveTheSameProblem() {
        Cluster cluster = new Cluster(16);
        Ctmc<Integer> chain = cluster.chain();
        PlainSolvers plain = new PlainSolvers(chain, s -> cluster.serves(s, 12));
        assertThat(plain.longRunUnavailability()).isCloseTo(2.11264821890e-6, withinPercentage(1e-7));
        assertThat(plain.unreliability(20))
                .isCloseTo(
                        MarkovAnalysis.of(MarkovModel.of(chain, s -> cluster.serves(s, 12)))
                                .times(20)
                                .run()
                                .curve(Measure.UNRELIABILITY)
                                .at(20)
                                .value(),
                        withinPercentage(1e-7));
    }
}
