package dev.reliability.markov.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavefrontTest {
    @ParameterizedTest
    @CsvSource({"100, 7", "10000, 3000", "120000, 2500"})
    void itGivesTheBitsOfWholeSweeps(int size, int reach) {
        SplittableRandom random = new SplittableRandom(size);
        Rates.Builder builder = new Rates.Builder();
        for (int state = 0; state < size; state++) {
            for (int step : new int[] {-reach, -1, 1, random.nextInt(reach), reach}) {
                builder.add(Math.max(0, Math.min(size - 1, state + step)), random.nextDouble(0.5, 2));
            }
            builder.endState();
        }
        Balance balance = new Balance(builder.build());
        double[] plain = random.doubles(size).toArray();
        double[] skewed = plain.clone();
        for (int i = 0; i < 10 * size; i++) {
            plain[i % size] = balance.inflow(plain, i % size);
        }
        new Wavefront(balance.in).run(10, (sweep, from, to) -> balance.sweep(skewed, from, to));
        assertThat(Arrays.mismatch(skewed, plain)).isEqualTo(-1);
    }
}
