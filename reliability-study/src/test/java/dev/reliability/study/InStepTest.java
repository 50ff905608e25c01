package dev.reliability.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.TruncatedNormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.Standby;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A long-run figure comes with a warning if the plant would not come near it. */
class InStepTest {
    private static final double TWENTY_YEARS = 175_200;

    private static final Component PUMP = Component.named("pump")
            .life(Weibull.ofShapeAndScale(4, 20_000))
            .repair(Lognormal.ofMeanAndSd(24, 12))
            .repairCost(5000);

    private static Component servicedAt(double age) {
        return PUMP.preventive(Preventive.atAge(age).duration(Fixed.at(8)).cost(300));
    }

    private static Study longRun(Block structure) {
        return Study.of(SystemModel.of(structure))
                .only(Set.of(Measure.STEADY_UNAVAILABILITY))
                .simulation(s -> s.effort(0.01));
    }

    private static List<String> inStep(Results results) {
        return results.warnings().stream()
                .filter(warning -> warning.contains("in step"))
                .toList();
    }

    static Stream<Block> plantsInStep() {
        Component lamp = Component.named("lamp")
                .life(TruncatedNormal.ofMuAndSigma(1000, 2))
                .repair(Fixed.at(10));
        Component fan = Component.named("fan")
                .life(PUMP.life())
                .repair(Fixed.at(24))
                .preventive(Preventive.atAge(1448).duration(Fixed.at(8)));
        return Stream.of(
                Block.parallel(2, servicedAt(720)),
                Block.series(2, servicedAt(720)),
                Block.kOfN(2, 3, servicedAt(12_000)),
                Block.parallel(2, PUMP.preventive(Preventive.atAge(720).duration(Exponential.ofMean(8)))),
                Block.parallel(servicedAt(720), fan),
                Block.parallel(2, lamp));
    }

    @ParameterizedTest
    @MethodSource("plantsInStep")
    void theWarningGivesTheFactorThatASimulationFinds(Block structure) {
        Results results = longRun(structure).horizon(TWENTY_YEARS).run();
        double overHorizon = Study.of(SystemModel.of(structure))
                .horizon(TWENTY_YEARS)
                .only(Set.of(Measure.MEAN_UNAVAILABILITY))
                .simulation(s -> s.replications(300))
                .run()
                .get(Measure.MEAN_UNAVAILABILITY)
                .value();
        double ratio = overHorizon / results.get(Measure.STEADY_UNAVAILABILITY).value();

        assertThat(inStep(results)).singleElement().asString().contains(ratio > 1 ? "times higher" : "times lower");
        String factor = inStep(results).get(0).replaceAll(".*roughly ([\\d.]+) times.*", "$1");
        assertThat(Double.parseDouble(factor)).isCloseTo(Math.max(ratio, 1 / ratio), withinPercentage(35));
    }

    @Test
    void withoutAHorizonAndByEitherEngine() {
        Study study = longRun(Block.parallel(2, servicedAt(720)));
        assertThat(inStep(study.engine(Engine.EXACT).run()))
                .hasSize(1)
                .isEqualTo(inStep(study.engine(Engine.SIMULATION).run()));
    }

    static Stream<Block> plantsThatSettle() {
        Preventive byTheFitter = Preventive.atAge(720).duration(Fixed.at(8)).usingCrew();
        return Stream.of(
                servicedAt(720),
                Block.parallel(2, PUMP),
                Block.parallel(2, PUMP.preventive(Preventive.every(720).duration(Fixed.at(8)))),
                Block.parallel(2, PUMP.crew(Crew.of("fitter", 1)).preventive(byTheFitter)),
                Block.standby(1, Standby.COLD, 2, servicedAt(720)));
    }

    @ParameterizedTest
    @MethodSource("plantsThatSettle")
    void noWarningWhereTheLongRunIsReached(Block structure) {
        assertThat(inStep(longRun(structure).horizon(TWENTY_YEARS).run())).isEmpty();
    }

    @Test
    void stopsInStepCanCostOutputWithoutAnOutage() {
        Component trickle = Component.named("trickle")
                .life(Exponential.ofMean(1e6))
                .repair(Fixed.at(1))
                .capacity(1);
        Component trip = Component.named("trip").life(Exponential.ofMean(1e4)).repair(Fixed.at(1));
        Block line = Block.series(
                trip, Block.parallel(Block.parallel(2, servicedAt(720).capacity(100)), trickle));
        Study study = Study.of(SystemModel.of(line).demand(100)).only(Set.of(Measure.STEADY_UNAVAILABILITY));
        assertThat(inStep(study.run())).singleElement().asString().contains("short of the demand");
    }

    @Test
    void figuresOverAHorizonNeedNone() {
        Study study = longRun(Block.parallel(2, servicedAt(720))).horizon(8760);
        assertThat(inStep(study.only(Set.of(Measure.MEAN_UNAVAILABILITY)).run()))
                .isEmpty();
    }

    @Test
    void anOptimumOfTheLongRunIsChecked() {
        Optimum optimum = Optimization.minimize(
                        Target.of(Measure.COST_RATE),
                        choice -> Study.of(SystemModel.of(Block.parallel(2, servicedAt(choice.get("age"))))
                                        .outageCost(800))
                                .only(Set.of(Measure.COST_RATE)))
                .vary("age", 500, 20_000)
                .run();
        assertThat(inStep(optimum.best().results()))
                .hasSize(2)
                .last()
                .asString()
                .contains("mean-cost-rate");
    }
}
