package dev.reliability.sim;

import static dev.reliability.sim.testing.Fixtures.NEVER;
import static dev.reliability.sim.testing.Fixtures.assertAgrees;
import static dev.reliability.sim.testing.Fixtures.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.Standby;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Neither an interval nor the stop at a precision may overlook a cause that no replication met. */
class UnseenCausesTest {
    private static final Component TRIP = unit("trip", 200, 1);
    private static final Component TRANSFORMER = unit("transformer", 1e7, 5000);
    private static final SystemModel LINE = SystemModel.of(Block.series(TRIP, TRANSFORMER));

    /** The mean over a year of 1 − A₁(t) · A₂(t), with each availability in closed form. */
    private static final double UNAVAILABILITY = 0.0052372939473;

    private static Simulation year(SystemModel model, Measure... measures) {
        return Simulation.of(model).horizon(8760).only(Set.of(measures));
    }

    private static void assertCovers(Estimate figure, double exact) {
        assertThat(exact).isBetween(figure.lower(), figure.upper());
    }

    @Test
    void aPrecisionWaitsForTheRareLongOutage() {
        for (long seed = 1; seed <= 3; seed++) {
            Results results = year(LINE, Measure.MEAN_UNAVAILABILITY, Measure.FAILURES)
                    .precision(0.02)
                    .seed(seed)
                    .run();
            assertAgrees(results.get(Measure.MEAN_UNAVAILABILITY), UNAVAILABILITY);
            assertThat(results.byName(Measure.FAILURES).get("transformer").value())
                    .isPositive();
        }
    }

    @Test
    void anIntervalAllowsForAnOutageThatWasNotMet() {
        // Listed shocks keep splitting away, so these are the plain run's own intervals.
        SystemModel plain =
                SystemModel.of(Block.series(unit("a", 200, 1), TRANSFORMER)).commonCause(NEVER);
        Results results = year(plain, Measure.MEAN_UNAVAILABILITY, Measure.FAILURES, Measure.DOWN_TIME_SHARE)
                .replications(200)
                .run();
        assertThat(results.byName(Measure.FAILURES).get("transformer").value()).isZero();
        assertCovers(results.get(Measure.MEAN_UNAVAILABILITY), UNAVAILABILITY);
        assertCovers(results.byName(Measure.DOWN_TIME_SHARE).get("transformer"), 1 - 1 / 201.0 / UNAVAILABILITY);
    }

    @Test
    void aRareUnitThatCannotStopTheSystemWidensNothing() {
        Estimate alone = year(SystemModel.of(TRIP), Measure.MEAN_UNAVAILABILITY)
                .replications(1000)
                .run()
                .get(Measure.MEAN_UNAVAILABILITY);
        Estimate guarded = year(
                        SystemModel.of(Block.series(TRIP, Block.parallel(2, TRANSFORMER))), Measure.MEAN_UNAVAILABILITY)
                .replications(1000)
                .run()
                .get(Measure.MEAN_UNAVAILABILITY);
        assertThat(guarded.error()).isCloseTo(alone.error(), withinPercentage(15));
    }

    @Test
    void aCostAllowsForADearFailureThatCausesNoOutage() {
        Block turbines = Block.parallel(2, unit("turbine", 4e8, 10).repairCost(1e8));
        Results results = year(
                        SystemModel.of(Block.series(TRIP.repairCost(100), turbines)),
                        Measure.MEAN_COST_RATE,
                        Measure.FAILURES)
                .replications(200)
                .run();
        assertThat(results.byName(Measure.FAILURES).get("turbine").value()).isZero();
        assertCovers(results.get(Measure.MEAN_COST_RATE), 100.0 / 201 + 2 * 1e8 / 4e8);
    }

    @Test
    void aDifferenceAllowsForWhatOnlyOneDesignHas() {
        Results results =
                year(LINE, Measure.MEAN_UNAVAILABILITY).replications(200).differenceFrom(SystemModel.of(TRIP));
        assertCovers(results.get(Measure.MEAN_UNAVAILABILITY), UNAVAILABILITY - 1 / 201.0);
    }

    @Test
    void aProcessAllowsForAStateThatWasNotVisited() {
        SemiMarkovModel model = SemiMarkovModel.of(
                List.of(
                        State.stay("working", Exponential.ofMean(200))
                                .next("reset", 1 - 1e-6)
                                .next("rebuild", 1e-6),
                        State.stay("reset", Exponential.ofMean(1)).next("working", 1),
                        State.stay("rebuild", Fixed.at(1e6)).next("working", 1)),
                Set.of("working"));
        Results results = Simulation.of(model).replications(2000).run();
        assertThat(results.byName(Measure.STATE_PROBABILITY).get("rebuild").value())
                .isZero();
        assertCovers(results.get(Measure.STEADY_UNAVAILABILITY), 2.0 / 202);
        assertCovers(results.byName(Measure.STATE_PROBABILITY).get("rebuild"), 1.0 / 202);
    }

    @Test
    void aMeanLifeAllowsForTheFewThatLastForAges() {
        Distribution life =
                Mixture.of(List.of(1 - 1e-6, 1e-6), List.of(Exponential.ofMean(100), Exponential.ofMean(1e8)));
        Simulation simulation =
                Simulation.of(SystemModel.of(Component.named("shaft").life(life)));
        assertCovers(simulation.replications(1000).run().get(Measure.MTTF), life.mean());
    }

    @Test
    void aRareWayIntoALoopCountsWithAllItsRounds() {
        State reset = State.stay("reset", Fixed.at(1)).next("working", 1);
        State working = State.stay("working", Exponential.ofMean(100))
                .next("reset", 1 - 1e-9)
                .next("waiting", 1e-9);
        State waiting =
                State.stay("waiting", Fixed.at(100)).next("waiting", 1 - 1e-10).next("reset", 1e-10);
        List<State> states = List.of(working, reset, waiting);

        Results ifDown = Simulation.of(SemiMarkovModel.of(states, Set.of("working")))
                .replications(2000)
                .run();
        Results ifUp = Simulation.of(SemiMarkovModel.of(states, Set.of("working", "waiting")))
                .replications(2000)
                .run();

        assertCovers(ifDown.get(Measure.MEAN_DOWN_TIME), 1000);
        assertCovers(ifUp.get(Measure.MTTF), 1090);
        assertThat(ifDown.warnings()).singleElement().asString().contains("rare events");
    }

    private static Results briefly(SystemModel model, Measure... measures) {
        return Simulation.of(model)
                .horizon(1000)
                .only(Set.of(measures))
                .replications(2000)
                .run();
    }

    @Test
    void aChangeOverToASmallerStandbyLastsForTheRestOfTheHorizon() {
        Block supply = Block.standby(
                1,
                Standby.COLD,
                unit("mains", 1e9, 1).capacity(100),
                unit("diesel", 1e15, 1).capacity(1));
        SystemModel model = SystemModel.of(Block.series(unit("trip", 100, 1e-4), supply))
                .demand(100)
                .lostOutputCost(1);
        assertCovers(briefly(model, Measure.MEAN_COST_RATE).get(Measure.MEAN_COST_RATE), 1e-4 + 1e-9 * 500 * 99);
    }

    @Test
    void aFailedSwitchCostsARepair() {
        Block pair = Block.standby(
                1,
                new Standby(0, 1 - 1e-6),
                unit("duty", 100, 1).repairCost(1),
                unit("reserve", 1e15, 1).repairCost(1e6));
        assertCovers(briefly(SystemModel.of(pair), Measure.MEAN_COST_RATE).get(Measure.MEAN_COST_RATE), 0.002);
    }

    @Test
    void aShockCanTakeAllThePartsThatAnotherUnitNeeds() {
        SparePool store = SparePool.of("store", 40, Fixed.at(500));
        Block lamps = Block.parallel(
                unit("daylight", 1e15, 1),
                Block.series(50, unit("lamp", 1e15, 1e-4).spare(store)));
        SystemModel model = SystemModel.of(Block.series(unit("a", 100, 1e-4).spare(store), lamps))
                .commonCause(new CommonCause("surge", Exponential.ofMean(1e8), List.of("lamp")));
        Results results =
                briefly(model.commonCause(NEVER), Measure.MEAN_UNAVAILABILITY, Measure.FAILURES, Measure.STOCK_OUTS);
        // After a surge the unit fails within about 100 and waits until 500 after it: 285 on average within the
        // horizon.
        assertCovers(results.get(Measure.MEAN_UNAVAILABILITY), 1e-6 + 1e-8 * 285);
        assertCovers(results.byName(Measure.FAILURES).get("lamp"), 1e-5);
    }

    @Test
    void aVeryLateCrewLetsTheReservesFailToo() {
        Distribution callOut = Mixture.of(List.of(1 - 1e-6, 1e-6), List.of(Fixed.at(0.1), Fixed.at(1e5)));
        Block pumps =
                Block.parallel(3, unit("pump", 1e4, 1).crew(Crew.of("fitter", 1).callOut(callOut)));
        SystemModel model =
                SystemModel.of(Block.series(unit("a", 100, 3e-7), pumps)).commonCause(NEVER);
        // The late call-outs come at 3e-10, and s later both others have failed with about (s / 10,000)².
        assertCovers(
                briefly(model, Measure.MEAN_UNAVAILABILITY).get(Measure.MEAN_UNAVAILABILITY),
                3e-9 + 3e-10 * 1e9 / 12 / 1e8);
    }
}
