package dev.reliability.sim;

import static dev.reliability.sim.testing.Fixtures.NEVER;
import static dev.reliability.sim.testing.Fixtures.assertAgrees;
import static dev.reliability.sim.testing.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.testing.Fixtures;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** When rare-event sampling takes over, what it says, and the ways to an outage that need no failure at the time. */
class SplittingTest {
    private static final Set<Measure> RISKS = Set.of(
            Measure.MEAN_UNAVAILABILITY, Measure.SYSTEM_FAILURES, Measure.UNRELIABILITY, Measure.DOWN_TIME_SHARE);

    private static Simulation of(Block block, double horizon) {
        return Simulation.of(SystemModel.of(block)).horizon(horizon).only(RISKS).replications(2000);
    }

    private static void assertSampled(Estimate figure, double truth) {
        assertThat(figure.method()).isEqualTo(Method.RARE_EVENT);
        assertThat(figure.standardError()).isLessThan(0.1 * truth);
        assertAgrees(figure, truth);
    }

    private static Component serviced(String name, double life, Preventive service) {
        return Component.named(name)
                .life(Exponential.ofMean(life))
                .repair(Fixed.at(0))
                .preventive(service);
    }

    @Test
    void earlyTimesAreAsPreciseAsTheLast() {
        Component cell = Component.named("cell").life(Weibull.ofShapeAndScale(2, 1e5));
        Results results = of(Block.parallel(2, cell), 30).times(0, 0.1, 1000).run();
        assertSampled(
                results.curve(Measure.UNRELIABILITY).at(1000),
                Math.pow(cell.life().cdf(1000), 2));
        assertSampled(results.curve(Measure.UNRELIABILITY).at(0.1), 1e-24);
        assertSampled(results.get(Measure.SYSTEM_FAILURES), 8.1e-15);
        assertThat(results.curve(Measure.UNRELIABILITY).at(0).value()).isZero();
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void rareLongOutagesAreFoundAmongFrequentShortOnes() {
        Component dam = Component.named("dam").life(Exponential.ofMean(1e9));
        Results results = of(Block.series(unit("relay", 1000, 1e-4), dam), 1000).run();
        assertSampled(results.get(Measure.MEAN_UNAVAILABILITY), 1e-7 + 5e-7);
        assertSampled(results.byName(Measure.DOWN_TIME_SHARE).get("dam"), 5 / 6.0);
    }

    @Test
    void soIsTheRareLongBranchOfARepair() {
        Distribution repair =
                Mixture.of(List.of(1 - 1e-7, 1e-7), List.of(Exponential.ofMean(1e-4), Exponential.ofMean(1e5)));
        Component pump = Component.named("pump").life(Exponential.ofMean(1e4)).repair(repair);
        // Short repairs add 1e-8. Long ones, which come at 1e-11, add 1e-6 · (1 − 10 · (1 − exp(−0.1))).
        assertSampled(of(pump, 1e4).run().get(Measure.MEAN_UNAVAILABILITY), 5.83742e-8);
    }

    /** Nearly all of these failures come in the first instants, where no pick in time would fall. */
    @Test
    void aFailureRateWithAPole() {
        Component cell = Component.named("cell").life(Weibull.ofShapeAndScale(0.1, 1e30));
        assertSampled(
                of(Block.parallel(3, cell), 1000).run().get(Measure.SYSTEM_FAILURES),
                Math.pow(cell.life().cdf(1000), 3));
    }

    /** Unit b fails once, at about 500. Unit a meets that if it fails in the 0.001 before, or in the 0.001 after. */
    @Test
    void aFailureJustBeforeASharpWearOut() {
        Component a = Component.named("a").life(Exponential.ofMean(1e6)).repair(Fixed.at(0.001));
        Component b = Component.named("b").life(Uniform.between(500, 500.001)).repair(Fixed.at(0.001));
        assertSampled(of(Block.parallel(a, b), 900).replications(10_000).run().get(Measure.SYSTEM_FAILURES), 2e-9);
    }

    /**
     * The services are at 100 and 160. A failure of b at a time f moves its own to f + 160, into that of a at 200 if f
     * is from 30 to 50; one during a's service is an outage too. So there are (20 + 2 · 10) / 1e7 outages.
     */
    @Test
    void aFailureThatMovesAServiceIntoAnother() {
        Component a = serviced("a", 1e30, Preventive.every(100).duration(Fixed.at(10)));
        Component b = serviced("b", 1e7, Preventive.atAge(160).duration(Fixed.at(10)));
        assertSampled(of(Block.parallel(a, b), 215).run().get(Measure.SYSTEM_FAILURES), 4e-6);
    }

    @Test
    void aServiceThatOverrunsIntoAnother() {
        Component a = serviced("a", 1e30, Preventive.every(100).duration(Exponential.ofMean(1)));
        Component b = serviced("b", 1e30, Preventive.every(112).duration(Fixed.at(1)));
        assertSampled(
                of(Block.parallel(a, b), 150).replications(50_000).run().get(Measure.SYSTEM_FAILURES), Math.exp(-12));
    }

    @Test
    void servicesThatCouldDriftTogetherAreWarnedOf() {
        Component a = serviced("a", 1e9, Preventive.atAge(100).duration(Exponential.ofMean(1)));
        Component b = serviced("b", 1e9, Preventive.every(350).duration(Fixed.at(1)));
        assertThat(of(Block.parallel(a, b), 380).run().warnings())
                .anyMatch(warning -> warning.contains("drift together"));
    }

    @Test
    void theCostsIncludeTheRareOutages() {
        SystemModel model = SystemModel.of(Block.parallel(2, unit("a", 1e5, 1).repairCost(1000)))
                .outageCost(1e9);
        Results results = Simulation.of(model)
                .horizon(1000)
                .only(Fixtures.OVER_TIME)
                .replications(2000)
                .run();
        assertSampled(results.byName(Measure.MEAN_COST_BREAKDOWN).get("outages"), 0.09985);
        assertAgrees(results.get(Measure.MEAN_COST_RATE), 0.02 + 0.09985);
    }

    @Test
    void theLongRunCostAllowsForOutagesThatWereNotSeen() {
        SystemModel model = SystemModel.of(Block.parallel(3, unit("a", 1e5, 1).repairCost(1000)))
                .outageCost(1e15);
        Estimate cost = Simulation.of(model)
                .only(Set.of(Measure.COST_RATE))
                .effort(0.05)
                .run()
                .get(Measure.COST_RATE);
        assertThat(0.03 + 1).isBetween(cost.lower(), cost.upper());
    }

    /** Each room is down for a third of a repair after its shock, and the other's shock must come in that time. */
    @Test
    void twoShocksThatEachFailOneRoom() {
        Block rooms = Block.parallel(Block.parallel(3, unit("a", 1e9, 30)), Block.parallel(3, unit("b", 1e9, 30)));
        SystemModel model = SystemModel.of(Block.series(rooms, unit("d", 1e14, 1)))
                .commonCause(new CommonCause("fire", Exponential.ofMean(1e7), List.of("a")))
                .commonCause(new CommonCause("flood", Exponential.ofMean(1e7), List.of("b")));
        Results results = Simulation.of(model)
                .horizon(3000)
                .only(RISKS)
                .replications(5000)
                .run();
        assertSampled(results.get(Measure.SYSTEM_FAILURES), 2 * 2990 * 10 * 1e-14 + 3e-11);
    }

    /** If the crane fails in the 100 before the belt's service is due, the belt wears out while it waits. */
    @Test
    void aLongRepairThatKeepsTheCrewFromAService() {
        Crew fitter = Crew.of("fitter", 1);
        Component crane = Component.named("crane")
                .life(Exponential.ofMean(1e9))
                .repair(Fixed.at(500))
                .crew(fitter);
        Component belt = Component.named("belt")
                .life(Uniform.between(150, 160))
                .repair(Fixed.at(1))
                .crew(fitter)
                .preventive(Preventive.every(100).usingCrew());
        Block plant = Block.series(belt, Block.parallel(crane, unit("hoist", 1e12, 1)), unit("d", 1e12, 1));
        assertSampled(of(plant, 190).run().get(Measure.SYSTEM_FAILURES), 100e-9 + 190e-12);
    }

    @Test
    void aRareLongBranchThatNothingLeadsUpToIsWarnedOf() {
        Distribution repair = Mixture.of(List.of(1 - 1e-6, 1e-6), List.of(Fixed.at(1), Fixed.at(500)));
        Component pump = Component.named("pump").life(Exponential.ofMean(1e6)).repair(repair);
        assertThat(of(Block.parallel(2, pump), 1000).run().warnings())
                .anyMatch(warning -> warning.contains("leaves that to chance"));
    }

    @Test
    void unevenWeightsAreWarnedOf() {
        // Eight failures in a row are too many for so short a run.
        Component cell = Component.named("cell").life(Exponential.ofMean(1e4)).repair(Fixed.at(10));
        Results results = of(Block.kOfN(5, 12, cell), 1000)
                .only(RISKS)
                .replications(3000)
                .effort(0.002)
                .run();
        assertThat(results.get(Measure.SYSTEM_FAILURES).method()).isEqualTo(Method.RARE_EVENT);
        assertThat(results.warnings()).singleElement().asString().contains("uneven");
    }

    @Test
    void whatItCannotTakeIsNamed() {
        SystemModel model = SystemModel.of(Block.parallel(3, unit("a", 1e6, 1))).commonCause(NEVER);
        assertThat(Simulation.of(model)
                        .horizon(10)
                        .only(RISKS)
                        .replications(100)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("No outage was seen", "listed");
    }

    @Test
    void aHandfulOfReplicationsStaysPlain() {
        Results results =
                of(Block.parallel(3, unit("a", 1e6, 1)), 10).replications(5).run();
        assertThat(results.get(Measure.MEAN_UNAVAILABILITY).method()).isEqualTo(Method.SIMULATION);
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        Simulation simulation = of(Block.kOfN(2, 4, unit("a", 1e5, 10)), 1000).times(10, 1000);
        assertThat(simulation.threads(3).run()).isEqualTo(simulation.threads(1).run());
    }
}
