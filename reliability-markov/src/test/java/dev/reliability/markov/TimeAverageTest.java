package dev.reliability.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAverageTest {
    @ParameterizedTest
    @CsvSource({"0.01, 0.5, 3", "1e-12, 2, 100", "3, 7, 1e6"})
    void aTwoStateChainHasItsClosedForm(double failureRate, double repairRate, double horizon) {
        Ctmc<String> chain = Ctmc.builder()
                .states("up", "down")
                .rate("up", "down", failureRate)
                .rate("down", "up", repairRate)
                .build();
        double sum = failureRate + repairRate;
        double expected = failureRate / sum * (1 + Math.expm1(-sum * horizon) / (sum * horizon));
        assertThat(Probabilities.averagedOver(chain, horizon).of("down").value())
                .isCloseTo(expected, within(1e-10 * expected));
    }
}
