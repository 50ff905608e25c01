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
import dev.reliability.markov.Reward;
import java.util.EnumMap;
import java.util.Map;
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
        PlainSolvers plain = new PlainSolvers(chain, cluster::servesMinimum, Cluster::failedWorkstations);
        assertThat(plain.longRunUnavailability()).isCloseTo(2.11264821890e-6, withinPercentage(1e-7));
        MarkovModel<Integer> model = MarkovModel.of(chain, cluster::servesMinimum)
                .reward("cost", Reward.whileIn(Cluster::failedWorkstations));
        Map<Measure, Double> ours =
                ChainBenchmark.allFigures(MarkovAnalysis.of(model).times(20).horizon(20));
        Map<Measure, Double> theirs = new EnumMap<>(plain.longRunAndReliability(20));
        theirs.putAll(plain.availability(20, true));
        assertThat(theirs).containsOnlyKeys(ours.keySet());
        ours.forEach((measure, value) -> assertThat(theirs.get(measure)).isCloseTo(value, withinPercentage(1e-7)));
    }

    @Test
    void theStiffChainHasItsProductForm() {
        WearingMachines machines = new WearingMachines(3);
        assertClose(
                Probabilities.at(machines.chain(), 8760).get(0).ofAll(state -> !machines.isUp(state)),
                machines.unavailability(8760),
                1e-10);
    }
}
