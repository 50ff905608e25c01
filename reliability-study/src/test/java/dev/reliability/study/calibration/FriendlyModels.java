package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.AVAILABILITY;
import static dev.reliability.core.Measure.COST_BREAKDOWN;
import static dev.reliability.core.Measure.COST_RATE;
import static dev.reliability.core.Measure.CREW_LOAD;
import static dev.reliability.core.Measure.DOWN_TIME_CDF;
import static dev.reliability.core.Measure.FAILURES;
import static dev.reliability.core.Measure.MEAN_AVAILABILITY;
import static dev.reliability.core.Measure.MEAN_COST_BREAKDOWN;
import static dev.reliability.core.Measure.MEAN_COST_RATE;
import static dev.reliability.core.Measure.MEAN_STAY;
import static dev.reliability.core.Measure.MEAN_THROUGHPUT;
import static dev.reliability.core.Measure.MTTF;
import static dev.reliability.core.Measure.OUTAGE_SHARE;
import static dev.reliability.core.Measure.RELIABILITY;
import static dev.reliability.core.Measure.STATE_PROBABILITY;
import static dev.reliability.core.Measure.STEADY_AVAILABILITY;
import static dev.reliability.core.Measure.STOCK_OUTS;
import static dev.reliability.core.Measure.THROUGHPUT;
import static dev.reliability.core.Measure.UNAVAILABILITY;
import static dev.reliability.core.Measure.UNRELIABILITY;
import static dev.reliability.core.Measure.UP_TIME_CDF;
import static dev.reliability.core.Measure.WAITING_TIME;
import static dev.reliability.study.calibration.Parts.byRenewalEquation;
import static dev.reliability.study.calibration.Parts.exponential;
import static dev.reliability.study.calibration.Parts.lastSurvivor;
import static dev.reliability.study.calibration.Parts.longRunAnd;
import static dev.reliability.study.calibration.Parts.riskAnd;
import static dev.reliability.study.calibration.Parts.unit;

import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.semimarkov.Clock;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Inspection;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.Standby;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Ordinary models, in which every run sees plenty of everything. They must give their figures with no warning. */
final class FriendlyModels {
    private static final int REPLICATIONS = 1000;
    private static final double LONG_RUN_EFFORT = 0.01;
    private static final Period YEAR = Period.of(365);
    private static final Period YEAR_AND_TIMES = Period.of(365, 40, 120);

    private static final Component FAN = exponential("fan", 90, 10);
    private static final Component MOTOR = exponential("motor", 300, 6);
    private static final Component PRESS = unit("press", Weibull.ofShapeAndScale(2.5, 100), Lognormal.ofMeanAndSd(8, 4))
            .repairCost(400)
            .preventive(Preventive.atAge(70).duration(Uniform.between(1, 3)).cost(60));
    private static final SystemModel FANS = SystemModel.of(Block.series(MOTOR, Block.kOfN(2, 3, FAN)));

    private FriendlyModels() {}

    static List<Case> all() {
        return Stream.of(
                        Stream.of(independent(), maintained(), differences(), otherLevels())
                                .flatMap(List::stream)
                                .map(model -> model.replications(REPLICATIONS)),
                        longRuns().stream().map(model -> model.effort(LONG_RUN_EFFORT)),
                        processes().stream(),
                        ownStoppingRules().stream())
                .flatMap(models -> models)
                .toList();
    }

    /** A system for which the simulator gives every measure that it has. */
    static SystemModel withEverything() {
        return plant(1, 1, pump -> pump.preventive(Preventive.atAge(50)));
    }

    private static SystemModel plant(int fitters, int stock) {
        return plant(fitters, stock, pump -> pump);
    }

    private static SystemModel plant(int fitters, int stock, UnaryOperator<Component> change) {
        Crew crew = Crew.of("fitters", fitters)
                .callOut(Exponential.ofMean(2))
                .busyCost(20)
                .standingCost(3);
        SparePool seals = SparePool.of("seals", stock, Exponential.ofMean(15)).holdingCost(2);
        Component pump = exponential("pump", 80, 7)
                .crew(crew)
                .spare(seals)
                .repairCost(150)
                .capacity(40);
        return SystemModel.of(Block.kOfN(2, 3, change.apply(pump)))
                .demand(100)
                .outageCost(90)
                .lostOutputCost(1.5);
    }

    private static List<Case> independent() {
        Component bearing = Component.named("bearing").life(Weibull.ofShapeAndScale(1.8, 200));
        Component belt = Component.named("belt").life(Lognormal.ofMeanAndSd(250, 150));
        SystemModel unrepaired = SystemModel.of(Block.series(belt, Block.kOfN(2, 3, bearing)));
        Component gearbox =
                unit("gearbox", Weibull.ofShapeAndScale(2, 120), Fixed.at(2)).repairEffect(RepairEffect.kijima1(1));
        Component[] line = {FAN, MOTOR, unit("saw", Gamma.erlang(2, 0.02), Gamma.erlang(2, 0.5))};
        return List.of(
                Case.byChain(
                        "fans",
                        FANS,
                        YEAR_AND_TIMES,
                        riskAnd(
                                MEAN_AVAILABILITY,
                                FAILURES,
                                OUTAGE_SHARE,
                                AVAILABILITY,
                                UNAVAILABILITY,
                                RELIABILITY,
                                UNRELIABILITY)),
                Case.byChain("fans-first-outage", FANS, Period.NONE, MTTF),
                Case.byFormulas(
                        "unrepaired",
                        unrepaired,
                        Period.of(200, 80, 160),
                        riskAnd(FAILURES, OUTAGE_SHARE, RELIABILITY, MTTF)),
                byRenewalEquation(
                        "weibull-unit",
                        unit("mill", Weibull.ofShapeAndScale(1.5, 60), Lognormal.ofMeanAndSd(9, 6)),
                        YEAR_AND_TIMES,
                        0.125),
                Case.of(
                        "minimal-repair",
                        SystemModel.of(gearbox),
                        YEAR,
                        ClosedForms.minimalRepair(gearbox, YEAR.horizon())),
                Case.of(
                        "suspended-line",
                        SystemModel.of(Block.series(line)).whileDown(WhileDown.SUSPENDED),
                        YEAR,
                        EngineTruths.ofDownTimeInSuspendedSeries(YEAR, line)),
                lastSurvivor("one-cell", Weibull.ofShapeAndScale(2, 150), 1),
                lastSurvivor("three-cells", Lognormal.ofMeanAndSd(100, 50), 3));
    }

    private static List<Case> maintained() {
        Crew fitter = Crew.of("fitter", 1).busyCost(25);
        SystemModel queue =
                SystemModel.of(Block.series(MOTOR.crew(fitter).priority(1), Block.kOfN(3, 4, FAN.crew(fitter))));
        SystemModel standby = SystemModel.of(Block.standby(1, new Standby(0.3, 0.9), 2, FAN));
        SystemModel shocked = SystemModel.of(Block.parallel(2, FAN))
                .commonCause(new CommonCause("surge", Exponential.ofMean(250), List.of("fan")));
        return List.of(
                byRenewalEquation("service-by-age", PRESS, YEAR_AND_TIMES, 0.125),
                Case.byChain("one-fitter", queue, YEAR, riskAnd(CREW_LOAD, WAITING_TIME, OUTAGE_SHARE, MEAN_COST_RATE)),
                Case.byChain(
                        "plant",
                        plant(1, 1),
                        YEAR,
                        riskAnd(
                                CREW_LOAD,
                                WAITING_TIME,
                                STOCK_OUTS,
                                MEAN_THROUGHPUT,
                                MEAN_COST_RATE,
                                MEAN_COST_BREAKDOWN)),
                Case.byChain("warm-standby", standby, YEAR_AND_TIMES, riskAnd(FAILURES, UNRELIABILITY, MTTF)),
                Case.byChain("common-cause", shocked, YEAR_AND_TIMES, riskAnd(FAILURES, UNRELIABILITY)));
    }

    private static List<Case> longRuns() {
        Component mill = unit("mill", Weibull.ofShapeAndScale(1.5, 60), Lognormal.ofMeanAndSd(9, 6));
        Component drive = unit("drive", Gamma.ofShapeAndScale(3, 50), Fixed.at(4));
        Component valve = unit("valve", Exponential.ofMean(200), Fixed.at(0)).inspection(new Inspection(50, 0));
        Component kiln = unit("kiln", Weibull.ofShapeAndScale(2, 60), Fixed.at(0))
                .repairEffect(RepairEffect.kijima1(1))
                .repairCost(300)
                .preventive(Preventive.every(90).cost(500));
        return List.of(
                Case.byChain("fans-long-run", FANS, Period.NONE, longRunAnd(STEADY_AVAILABILITY)),
                Case.byFormulas(
                        "mills-long-run",
                        SystemModel.of(Block.series(drive, Block.parallel(2, mill))),
                        Period.NONE,
                        longRunAnd()),
                Case.byFormulas(
                        "service-long-run",
                        SystemModel.of(PRESS).outageCost(30),
                        Period.NONE,
                        longRunAnd(COST_RATE, COST_BREAKDOWN)),
                Case.byChain(
                        "plant-long-run", plant(1, 1), Period.NONE, longRunAnd(THROUGHPUT, COST_RATE, COST_BREAKDOWN)),
                Case.of(
                        "inspected-valve",
                        SystemModel.of(valve),
                        Period.of(500),
                        ClosedForms.inspectedUnit(valve, 500)),
                Case.of("block-replacement", SystemModel.of(kiln), Period.NONE, ClosedForms.blockReplacement(kiln)));
    }

    /** An outage ends in one of two states, so a regenerative cycle can hold several. */
    static SemiMarkovModel process() {
        return SemiMarkovModel.of(
                List.of(
                        State.stay("new", Gamma.erlang(2, 0.05))
                                .next("worn", 0.6)
                                .next("repair", 0.4),
                        State.stay("worn", Exponential.ofMean(25)).next("overhaul", 1),
                        State.stay("repair", Exponential.ofMean(4))
                                .next("new", 0.5)
                                .next("worn", 0.5),
                        State.stay("overhaul", Gamma.erlang(3, 0.3)).next("new", 1)),
                Set.of("new", "worn"));
    }

    private static List<Case> processes() {
        SemiMarkovModel race = SemiMarkovModel.of(
                List.of(
                        State.race("working")
                                .on(new Clock("wear", Weibull.ofShapeAndScale(2, 100)), "broken")
                                .on(new Clock("service", Uniform.between(60, 100)), "serviced"),
                        State.stay("broken", Lognormal.ofMeanAndSd(8, 3)).next("working", 1),
                        State.stay("serviced", Uniform.between(1, 3)).next("working", 1)),
                Set.of("working"));
        return Stream.of(
                        Case.byKernel(
                                "race-long-run",
                                race,
                                Period.NONE,
                                longRunAnd(STEADY_AVAILABILITY, STATE_PROBABILITY, MEAN_STAY, MTTF)),
                        Case.byKernel(
                                "process-long-run",
                                process(),
                                Period.of(0, 6, 15),
                                longRunAnd(UP_TIME_CDF, DOWN_TIME_CDF)),
                        Case.byKernel(
                                "process",
                                process(),
                                Period.of(365, 30, 90),
                                riskAnd(MEAN_AVAILABILITY, AVAILABILITY, UNAVAILABILITY, RELIABILITY, UNRELIABILITY)))
                .map(model -> model.replications(REPLICATIONS))
                .toList();
    }

    private static List<Case> differences() {
        SystemModel spareFan = SystemModel.of(Block.series(MOTOR, Block.kOfN(2, 4, FAN)));
        return List.of(
                Case.difference(
                        "more-stock",
                        plant(2, 3),
                        plant(1, 0),
                        Period.of(120, 60),
                        riskAnd(MEAN_AVAILABILITY, MEAN_THROUGHPUT, MEAN_COST_RATE, AVAILABILITY, UNAVAILABILITY)),
                Case.difference(
                        "a-fourth-fan", spareFan, FANS, Period.of(120, 40, 120), riskAnd(RELIABILITY, UNRELIABILITY)));
    }

    private static List<Case> otherLevels() {
        Measure[] measures = riskAnd(FAILURES, OUTAGE_SHARE, UNRELIABILITY);
        return List.of(
                Case.byChain("fans-at-80", FANS, YEAR_AND_TIMES, measures).as(Kind.AT_80),
                Case.byChain("fans-at-99", FANS, YEAR_AND_TIMES, measures).as(Kind.AT_99));
    }

    private static List<Case> ownStoppingRules() {
        SystemModel pair = SystemModel.of(Block.parallel(2, exponential("pump", 50_000, 10)));
        SystemModel trio =
                SystemModel.of(Block.kOfN(2, 3, exponential("pump", 80_000, 8).crew(Crew.of("fitter", 1))));
        return List.of(
                // Its narrow intervals would show a bias that those of the short runs hide.
                Case.byChain("fans-by-default", FANS, YEAR, longRunAnd(riskAnd(MTTF)))
                        .thinned(10),
                Case.byChain("fans-to-a-precision", FANS, YEAR, riskAnd())
                        .precision(0.03)
                        .effort(0.1),
                Case.byChain("curve-to-a-precision", FANS, Period.of(0, 20, 60), UNRELIABILITY)
                        .precision(0.02)
                        .effort(0.1),
                Case.byChain("long-run-to-a-precision", FANS, Period.NONE, longRunAnd())
                        .precision(0.002)
                        .effort(LONG_RUN_EFFORT)
                        .thinned(2),
                Case.byChain("long-run-at-80", FANS, Period.NONE, longRunAnd())
                        .effort(LONG_RUN_EFFORT)
                        .as(Kind.AT_80),
                Case.byChain("rare-pair", pair, Period.of(8760, 8760), riskAnd(UNRELIABILITY))
                        .effort(0.02)
                        .as(Kind.RARE_EVENT),
                Case.byChain("rare-trio", trio, Period.of(8760), riskAnd())
                        .effort(0.02)
                        .as(Kind.RARE_EVENT));
    }
}
