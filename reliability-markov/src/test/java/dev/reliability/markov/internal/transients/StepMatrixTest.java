package dev.reliability.markov.internal.transients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepMatrixTest {
    /** The largest is shared between threads. */
    @ParameterizedTest
    @ValueSource(ints = {1, 6, 1025, 60_003})
    void aStepHasTheBitsOfAPlainLoop(int size) {
        SplittableRandom random = new SplittableRandom(size);
        RateMatrix.Builder builder = new RateMatrix.Builder();
        for (int state = 0; state < size; state++) {
            for (int more = random.nextInt(10); more > 0; more--) {
                builder.add(random.nextInt(size), random.nextDouble());
            }
            builder.endState();
        }
        RateMatrix rows = builder.build();
        double[] exits = rows.exitRates();
        double[] now = random.doubles(size).toArray();
        double[] expected = new double[size];
        for (int state = 0; state < size; state++) {
            double flow = -now[state] * (exits[state] / 11);
            for (int entry = rows.rowStarts[state]; entry < rows.rowStarts[state + 1]; entry++) {
                flow += now[rows.columns[entry]] * (rows.values[entry] / 11);
            }
            expected[state] = now[state] + flow;
        }
        double[] next = new double[size];
        new StepMatrix(rows, exits, 11).advance(now, next);
        assertThat(next).isEqualTo(expected);
    }
}
