package dev.reliability.sim;

import static dev.reliability.sim.testing.Fixtures.OVER_TIME;
import static dev.reliability.sim.testing.Fixtures.assertAgrees;
import static dev.reliability.sim.testing.Fixtures.clock;
import static dev.reliability.sim.testing.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.LogLogistic;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.Standby;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The simulated long run is right, or says that it has not settled. */
class LongRunTest {
    private static final Component CARD =
            Component.named("card").life(Lognormal.ofMuAndSigma(5, 2.5)).repair(Fixed.at(10));

    private static final Component PUMP = Component.named("pump")
            .life(Weibull.ofShapeAndScale(4, 20_000))
            .repair(Lognormal.ofMeanAndSd(24, 12))
            .preventive(Preventive.atAge(720).duration(Fixed.at(8)));

    private static Results longRun(SystemModel model, double effort) {
        return Simulation.of(model)
                .only(Set.of(Measure.STEADY_UNAVAILABILITY, Measure.FAILURE_FREQUENCY, Measure.MEAN_DOWN_TIME))
                .effort(effort)
                .run();
    }

    private static Results longRun(Block structure) {
        return longRun(SystemModel.of(structure), 0.1);
    }

    private static void assertUnavailability(Results results, double exact) {
        Estimate down = results.get(Measure.STEADY_UNAVAILABILITY);
        assertAgrees(down, exact);
        assertThat(down.standardError()).isLessThan(0.1 * exact);
    }

    @Test
    void skewedLivesStartAtTheirStationaryAges() {
        double up = 1 / (1 + 10 / Math.exp(5 + 2.5 * 2.5 / 2));
        for (Component card : List.of(CARD, CARD.crew(Crew.of("fitters", 49)))) {
            Results results = longRun(Block.series(50, card));
            assertUnavailability(results, 1 - Math.pow(up, 50));
            assertThat(results.warnings()).isEmpty();
        }
    }

    @Test
    void unitsThatAreServicedAtOneAgeStartOutOfStep() {
        Results results = longRun(SystemModel.of(Block.parallel(2, PUMP)), 1);
        assertUnavailability(results, Math.pow(8.0 / 728, 2));
        assertThat(results.warnings()).singleElement().asString().contains("in step");
    }

    @Test
    void unitsWithNoRandomTimeStayInStep() {
        Results results = longRun(Block.parallel(2, clock("timer", 90, 10)));
        assertThat(results.get(Measure.STEADY_UNAVAILABILITY).value()).isCloseTo(0.1, withinPercentage(1e-6));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void calendarsWithNoCommonPeriodAreAllowedFor() {
        Component weekly = unit("a", 1e12, 1).preventive(Preventive.every(168).duration(Fixed.at(2)));
        Component other =
                unit("b", 1e12, 1).preventive(Preventive.every(100 * Math.PI).duration(Fixed.at(3)));
        Estimate down = longRun(Block.series(weekly, other)).get(Measure.STEADY_UNAVAILABILITY);
        assertThat(1 - (1 - 2.0 / 168) * (1 - 3 / (100 * Math.PI))).isBetween(down.lower(), down.upper());
        assertThat(down.error()).isLessThan(0.02 * down.value());
    }

    @Test
    void aRepairThatIsATrillionTimesShorterThanTheLife() {
        Distribution life = Weibull.ofShapeAndScale(2, 1e9);
        Results results = longRun(
                Component.named("relay").life(life).repair(Fixed.at(1e-3)).crew(Crew.of("fitter", 1)));
        assertUnavailability(results, 1.1283791671e-12);
        assertAgrees(results.get(Measure.MEAN_DOWN_TIME), 1e-3);
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void aRepairThatTheClockCannotResolveIsWarnedOf() {
        Component relay =
                Component.named("relay").life(Weibull.ofShapeAndScale(2, 1e9)).repair(Fixed.at(1e-8));
        assertThat(longRun(relay).warnings()).anyMatch(warning -> warning.contains("too short"));
        Results overHorizon = Simulation.of(SystemModel.of(relay))
                .horizon(1e10)
                .only(OVER_TIME)
                .replications(100)
                .run();
        assertThat(overHorizon.warnings()).anyMatch(warning -> warning.contains("too short"));
    }

    @Test
    void infiniteVarianceIsWarnedOfUnlessAServiceCutsItShort() {
        Component card = Component.named("card")
                .life(LogLogistic.ofShapeAndScale(1.5, 100))
                .repair(Fixed.at(10));
        assertThat(longRun(card).warnings()).anyMatch(warning -> warning.contains("infinite variance"));
        assertThat(longRun(card.preventive(Preventive.atAge(200))).warnings()).isEmpty();
    }

    @Test
    void repairsThatOutlastTheWarmUpAreWarnedOf() {
        Component mill = unit("mill", 1e5, 1).repair(Lognormal.ofMuAndSigma(0, 4));
        assertThat(longRun(SystemModel.of(Block.series(200, mill)), 0.01).warnings())
                .anyMatch(warning -> warning.contains("not settled"));
    }

    @Test
    void theQueueOfAnOverloadedCrewGetsTimeToGrow() {
        // The fitter is 10 % short, so the queue takes several lives to reach its 182 looms.
        Component loom = unit("loom", 1818, 1).crew(Crew.of("fitter", 1));
        Results results = longRun(SystemModel.of(Block.kOfN(1800, 2000, loom)), 0.001);
        double weight = 1;
        double total = 0;
        double down = 0;
        for (int failed = 0; failed <= 2000; failed++) {
            total += weight;
            down += failed > 200 ? weight : 0;
            weight *= (2000.0 - failed) / 1818;
        }
        assertAgrees(results.get(Measure.STEADY_UNAVAILABILITY), down / total);
    }

    private static SystemModel supplyWithLivesOf(double life) {
        Block supply = Block.standby(
                1,
                Standby.COLD,
                unit("large", life, 1e-3).capacity(100),
                unit("small", life, 1e-3).capacity(50));
        return SystemModel.of(Block.series(unit("trip", 100, 1), supply));
    }

    @Test
    void unlikeStandbyMembersGetTimeToTakeTurns() {
        Set<Measure> output = Set.of(Measure.THROUGHPUT);
        assertAgrees(
                Simulation.of(supplyWithLivesOf(1e4))
                        .only(output)
                        .effort(0.01)
                        .run()
                        .get(Measure.THROUGHPUT),
                75 * 100.0 / 101);
        assertThat(Simulation.of(supplyWithLivesOf(1e9)).only(output).run().leftOut())
                .containsKey(Measure.THROUGHPUT);
    }

    @Test
    void fixedCyclesThatSlipSlowlyAreWarnedOf() {
        assertThat(longRun(Block.parallel(clock("a", 1000, 10), clock("b", 1000.001, 10)))
                        .warnings())
                .anyMatch(warning -> warning.contains("not settled") && warning.contains("in step"));
    }
}
