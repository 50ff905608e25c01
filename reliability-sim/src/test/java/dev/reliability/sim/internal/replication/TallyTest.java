package dev.reliability.sim.internal.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.sim.internal.random.RandomStream;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TallyTest {
    /** A skewed number far from 0, so that careless sums would cancel. */
    private static double observe(long key) {
        return 1e6 + Math.pow((key >>> 11) * 0x1p-53, 9);
    }

    private record Skewed() implements Experiment {
        @Override
        public int observationCount() {
            return 1;
        }

        @Override
        public double expectedEvents() {
            return 3000;
        }

        @Override
        public Replicator replicator(Runnable checkpoint) {
            return (key, observations) -> observations[0] = observe(key);
        }
    }

    @Test
    void batchesMergeToTheSkewnessOfTheWholeSample() {
        double[] all = LongStream.range(0, 1000)
                .mapToDouble(i -> observe(RandomStream.key(1, i)))
                .toArray();
        double mean = Arrays.stream(all).average().orElseThrow();
        double squares = Arrays.stream(all).map(x -> Math.pow(x - mean, 2)).sum();
        double cubes = Arrays.stream(all).map(x -> Math.pow(x - mean, 3)).sum();

        Tally tally = BatchRunner.run(new Skewed(), RunSettings.defaults(), all.length, null);

        assertThat(tally.skewness(0)).isCloseTo(cubes / Math.pow(squares, 1.5), withinPercentage(1e-4));
    }
}
