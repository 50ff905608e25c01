package dev.reliability.study;

import static dev.reliability.study.EnginesAgreeTest.formulas;
import static dev.reliability.study.EnginesAgreeTest.studyOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.LogLogistic;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact engine takes a crew for which no unit can have to wait. */
class CrewWithoutQueueTest {
    private static final Component FAN =
            Component.named("fan").life(Exponential.ofMean(60)).repair(Exponential.ofMean(9));
    private static final Component PUMP =
            Component.named("pump").life(Weibull.ofShapeAndScale(2, 70)).repair(Lognormal.ofMeanAndSd(8, 4));
    private static final Preventive SERVICE = Preventive.atAge(40).duration(Uniform.between(1, 5));
    private static final Crew PAIR = Crew.of("fitters", 2).busyCost(30).standingCost(2);
    private static final Crew DISTANT_PAIR = PAIR.callOut(Exponential.ofMean(3));

    @Test
    void itChangesNoFigure() {
        for (Component part : List.of(FAN, PUMP, PUMP.preventive(SERVICE))) {
            Results alone = formulas(SystemModel.of(Block.parallel(2, part)));
            Results crewed = formulas(SystemModel.of(Block.parallel(2, part.crew(Crew.of("fitters", 2)))));
            assertThat(crewed.measures()).isEqualTo(alone.measures()).contains(Measure.STEADY_UNAVAILABILITY);
            alone.measures().forEach(measure -> assertThat(crewed.list(measure)).isEqualTo(alone.list(measure)));
        }
    }

    @Test
    void autoGivesATinyUnavailabilityInClosedForm() {
        Weibull life = Weibull.ofShapeAndScale(2, 1e9);
        Component relay =
                Component.named("relay").life(life).repair(Fixed.at(1e-3)).crew(Crew.of("fitter", 1));
        Estimate down = Study.of(SystemModel.of(relay)).run().get(Measure.STEADY_UNAVAILABILITY);
        assertThat(down.method()).isEqualTo(Method.CLOSED_FORM);
        assertThat(down.value()).isCloseTo(1e-3 / (life.mean() + 1e-3), withinPercentage(1e-10));
    }

    static List<SystemModel> withoutQueue() {
        return List.of(
                SystemModel.of(Block.parallel(2, FAN.crew(PAIR))),
                SystemModel.of(Block.parallel(2, FAN.crew(DISTANT_PAIR))),
                SystemModel.of(Block.series(FAN.crew(DISTANT_PAIR), PUMP.crew(DISTANT_PAIR))),
                SystemModel.of(Block.parallel(2, PUMP.crew(PAIR).preventive(SERVICE.usingCrew()))),
                SystemModel.of(Block.parallel(2, PUMP.crew(DISTANT_PAIR).preventive(SERVICE))),
                SystemModel.of(Block.parallel(
                        Block.series(2, FAN.crew(PAIR)),
                        PUMP.crew(Crew.of("plumber", 1).busyCost(7)))),
                SystemModel.of(Block.series(5, PUMP.crew(DISTANT_PAIR))).whileDown(WhileDown.SUSPENDED));
    }

    /** A right figure lies outside its simulated interval about once in a million. */
    @ParameterizedTest
    @MethodSource("withoutQueue")
    void theSimulatorAgrees(SystemModel model) {
        Results exact = formulas(model);
        Results simulated = studyOf(model).engine(Engine.SIMULATION).run();
        assertThat(exact.measures()).contains(Measure.STEADY_UNAVAILABILITY, Measure.COST_RATE);
        assertThat(simulated.byName(Measure.WAITING_TIME).values()).allMatch(wait -> wait.value() == 0);
        exact.measures().stream().filter(simulated.measures()::contains).forEach(measure -> {
            for (int i = 0; i < exact.list(measure).size(); i++) {
                Estimate interval = simulated.list(measure).get(i);
                assertThat(exact.list(measure).get(i).value())
                        .as(measure.key())
                        .isBetween(interval.lower(), interval.upper());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("withoutQueue")
    void autoLosesNoFigure(SystemModel model) {
        Study study = studyOf(model);
        assertThat(study.run().measures())
                .contains(Measure.CREW_LOAD, Measure.WAITING_TIME, Measure.MEAN_COST_RATE)
                .containsAll(study.engine(Engine.SIMULATION).run().measures());
    }

    static List<SystemModel> dependent() {
        return List.of(
                SystemModel.of(Block.parallel(3, FAN.crew(PAIR))),
                SystemModel.of(Block.series(Block.parallel(2, FAN.crew(PAIR)), PUMP.crew(PAIR))),
                SystemModel.of(Block.series(2, Block.parallel(2, FAN.crew(PAIR)))),
                SystemModel.of(Block.kOfN(2, 3, FAN.crew(PAIR))).whileDown(WhileDown.SUSPENDED),
                SystemModel.of(Block.series(3, PUMP.crew(PAIR).preventive(SERVICE.usingCrew())))
                        .whileDown(WhileDown.SUSPENDED),
                SystemModel.of(PUMP.crew(DISTANT_PAIR).preventive(SERVICE.usingCrew())));
    }

    @ParameterizedTest
    @MethodSource("dependent")
    void aQueueOrADelayedServiceIsDeclined(SystemModel model) {
        Results exact = formulas(model);
        assertThat(exact.measures()).isEmpty();
        assertThat(exact.leftOut().get(Measure.STEADY_AVAILABILITY)).containsAnyOf("a queue", "a call-out");
    }

    @Test
    void aJobWithAnInfiniteMeanIsNotPriced() {
        Component stuck = PUMP.repair(LogLogistic.ofShapeAndScale(0.8, 5)).crew(PAIR);
        assertThat(formulas(SystemModel.of(stuck)).leftOut().get(Measure.COST_RATE))
                .contains("infinite mean");
    }
}
