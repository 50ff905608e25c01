package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.FAILURES;
import static dev.reliability.core.Measure.MEAN_UNAVAILABILITY;
import static dev.reliability.core.Measure.MTTF;
import static dev.reliability.core.Measure.UNAVAILABILITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks what the calibration measures with: its own truths, its verdicts and its limits. */
class YardsticksTest {
    private static final Truth TEN = Truth.of(MTTF, 10);

    private static Results.Builder interval(double lower, double upper) {
        return Results.builder().put(MTTF, Estimate.statistical(lower, Method.SIMULATION, 1, lower, upper));
    }

    @Test
    void onlyAWarningOrAReasonExcusesAMiss() {
        assertThat(Stream.of(
                                interval(9, 11),
                                interval(9, 11).warn("rough"),
                                interval(8, 9),
                                interval(11, 12),
                                interval(8, 9).note("rough"),
                                interval(8, 9).warn("rough"),
                                Results.builder().leaveOut(MTTF, "too rare"),
                                Results.builder())
                        .map(results -> Outcome.of(TEN, results.build())))
                .containsExactly(
                        Outcome.COVERED,
                        Outcome.COVERED,
                        Outcome.TOO_LOW,
                        Outcome.TOO_HIGH,
                        Outcome.TOO_LOW,
                        Outcome.WARNED,
                        Outcome.DECLINED,
                        Outcome.LOST);
    }

    @Test
    void aLimitIsTheTightestThatKeepsItsFalseAlarmRate() {
        // Of 3 runs at 90 %, all miss with chance 0.1³, and exactly two with 3 · 0.1² · 0.9.
        assertThat(MissLimit.of(3, 0.9, 0.03).falseAlarmRate()).isCloseTo(0.001 + 0.027, within(1e-12));
        assertThat(MissLimit.of(3, 0.9, 0.02).most()).isEqualTo(2);
    }

    @Test
    void theRenewalEquationAgreesWithTheChain() {
        Component unit = Parts.unit("saw", Gamma.erlang(3, 0.1), Gamma.erlang(2, 0.4));
        Period period = Period.of(100, 40);
        List<Truth> ofChain = new ArrayList<>(
                EngineTruths.ofChain(SystemModel.of(unit), period, MEAN_UNAVAILABILITY, FAILURES, UNAVAILABILITY));
        ofChain.addAll(EngineTruths.ofChain(SystemModel.of(Block.parallel(2, unit)), period, MEAN_UNAVAILABILITY));
        List<Truth> solved = new ArrayList<>(RenewalEquation.ofUnit(unit, period, 0.125));
        solved.addAll(RenewalEquation.ofParallelPair(unit, 100, 0.125));
        assertThat(solved).zipSatisfy(ofChain, (own, exact) -> {
            assertThat(own.value()).as(own.name()).isCloseTo(exact.value(), within(own.error()));
            assertThat(own.error()).isLessThan(1e-3 * own.value());
        });
    }
}
