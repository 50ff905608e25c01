package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.CREW_LOAD;
import static dev.reliability.core.Measure.FAILURES;
import static dev.reliability.core.Measure.MEAN_COST_BREAKDOWN;
import static dev.reliability.core.Measure.MEAN_COST_RATE;
import static dev.reliability.core.Measure.MEAN_THROUGHPUT;
import static dev.reliability.core.Measure.MTTF;
import static dev.reliability.core.Measure.OUTAGE_SHARE;
import static dev.reliability.core.Measure.STATE_PROBABILITY;
import static dev.reliability.core.Measure.STOCK_OUTS;
import static dev.reliability.core.Measure.UNRELIABILITY;
import static dev.reliability.core.Measure.WAITING_TIME;
import static dev.reliability.study.calibration.Parts.byRenewalEquation;
import static dev.reliability.study.calibration.Parts.exponential;
import static dev.reliability.study.calibration.Parts.lastSurvivor;
import static dev.reliability.study.calibration.Parts.longRunAnd;
import static dev.reliability.study.calibration.Parts.riskAnd;
import static dev.reliability.study.calibration.Parts.unit;

import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.LogLogistic;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Mixture;
import dev.reliability.core.distribution.TruncatedNormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Models that are built to fool a sample. A run may warn or decline, but must not miss in silence. */
final class HostileModels {
    private static final int REPLICATIONS = 1000;
    private static final double LONG_RUN_EFFORT = 0.01;
    private static final Period YEAR = Period.of(8760);

    private static final Component TRIP = exponential("trip", 200, 1);
    private static final Component FAN = exponential("fan", 900, 60);
    private static final Component MILL = unit("mill", Exponential.ofMean(1000), Lognormal.ofMuAndSigma(0, 2.5));
    private static final SystemModel RARE_LONG_OUTAGE =
            SystemModel.of(Block.series(TRIP, exponential("transformer", 1e7, 5000)));

    private HostileModels() {}

    static List<Case> all() {
        return Stream.of(
                        heavyTails(),
                        inStep(),
                        extremeScales(),
                        unseenCauses(),
                        congested(),
                        processes(),
                        fewReplications())
                .flatMap(List::stream)
                .toList();
    }

    private static Case longRunByFormulas(String name, Block structure) {
        return Case.byFormulas(name, SystemModel.of(structure), Period.NONE, longRunAnd())
                .effort(LONG_RUN_EFFORT);
    }

    private static Case longRunByChain(String name, SystemModel model, Measure... more) {
        return Case.byChain(name, model, Period.NONE, longRunAnd(more)).effort(LONG_RUN_EFFORT);
    }

    private static Case firstOutage(String name, Distribution life) {
        SystemModel model = SystemModel.of(Component.named("shaft").life(life));
        return Case.of(name, model, Period.NONE, List.of(Truth.of(MTTF, life.mean())))
                .replications(REPLICATIONS);
    }

    private static Distribution rarely(double chance, double usualMean, double rareMean) {
        return Mixture.of(
                List.of(1 - chance, chance), List.of(Exponential.ofMean(usualMean), Exponential.ofMean(rareMean)));
    }

    private static List<Case> heavyTails() {
        Component card = unit("card", Lognormal.ofMuAndSigma(5, 2.5), Fixed.at(10));
        SystemModel rack = SystemModel.of(Block.series(50, card.crew(Crew.of("fitters", 49))));
        // A card waits only while all 50 are down, which has a chance below 1e-100.
        List<Truth> ofRack = EngineTruths.ofFormulas(SystemModel.of(Block.series(50, card)), Period.NONE, longRunAnd());
        Distribution noVariance = LogLogistic.ofShapeAndScale(1.3, 10);
        return List.of(
                Case.of("skewed-lives", rack, Period.NONE, ofRack)
                        .effort(LONG_RUN_EFFORT)
                        .thinned(8),
                Case.of("skewed-lives-by-default", rack, Period.NONE, ofRack).thinned(25),
                longRunByFormulas("one-skewed-life", card),
                longRunByFormulas("infant-mortality", unit("board", Weibull.ofShapeAndScale(0.2, 10), Fixed.at(5))),
                longRunByFormulas("life-without-variance", unit("card", noVariance, Fixed.at(2))),
                longRunByFormulas("repair-without-variance", unit("card", Exponential.ofMean(1000), noVariance)),
                longRunByFormulas("skewed-repairs-long-run", MILL),
                longRunByFormulas("rare-long-repair-long-run", MILL.repair(rarely(2e-5, 2, 5e4))),
                byRenewalEquation("skewed-repairs", MILL, Period.of(2000, 1000), 0.25)
                        .replications(REPLICATIONS),
                Case.of(
                                "skewed-repairs-to-a-precision",
                                SystemModel.of(MILL),
                                Period.of(2000),
                                RenewalEquation.ofUnit(MILL, Period.of(2000), 0.25))
                        .precision(0.1)
                        .effort(0.1),
                firstOutage("skewed-first-outage", Lognormal.ofMuAndSigma(5, 2.5)),
                firstOutage("first-outage-without-variance", noVariance),
                firstOutage("rare-long-life", rarely(2e-4, 100, 2e5)));
    }

    private static List<Case> inStep() {
        Component pump = unit("pump", Weibull.ofShapeAndScale(4, 20_000), Lognormal.ofMeanAndSd(24, 12))
                .preventive(Preventive.atAge(720).duration(Fixed.at(8)));
        Block pumps = Block.parallel(2, pump);
        Component lamp = unit("lamp", TruncatedNormal.ofMuAndSigma(100, 0.1), Fixed.at(10));
        Component timer = unit("timer", TruncatedNormal.ofMuAndSigma(100, 1), Fixed.at(10));
        return List.of(
                longRunByFormulas("services-together-long-run", pumps),
                Case.of(
                                "services-together",
                                SystemModel.of(pumps),
                                Period.of(175_200),
                                RenewalEquation.ofParallelPair(pump, 175_200, 2))
                        .replications(100)
                        .thinned(2),
                longRunByFormulas("nearly-fixed-lives-long-run", Block.parallel(2, lamp)),
                // The horizon ends 3.5 standard deviations before the fourth failure is due.
                byRenewalEquation("nearly-fixed-life", timer, Period.of(423, 213), 0.0625)
                        .replications(REPLICATIONS));
    }

    private static List<Case> extremeScales() {
        Crew fitter = Crew.of("fitter", 1);
        Component relay = unit("relay", Weibull.ofShapeAndScale(2, 1e9), Fixed.at(1e-3));
        Component gearbox =
                unit("gearbox", Weibull.ofShapeAndScale(3, 2000), Fixed.at(1)).repairEffect(RepairEffect.kijima1(1));
        return List.of(
                longRunByFormulas("brief-repair", relay.crew(fitter)),
                longRunByFormulas("brief-repair-without-crew", relay),
                Case.byFormulas(
                                "brief-repair-over-a-horizon",
                                SystemModel.of(exponential("relay", 1e9, 1e-3).crew(fitter)),
                                Period.of(3e10),
                                riskAnd())
                        .replications(REPLICATIONS),
                Case.of(
                                "worn-out",
                                SystemModel.of(gearbox),
                                Period.of(175_200),
                                ClosedForms.minimalRepair(gearbox, 175_200))
                        .replications(30)
                        .thinned(25));
    }

    private static SystemModel floodedBeside(Component trip) {
        return SystemModel.of(Block.series(trip, Block.parallel(3, exponential("pump", 1e5, 600))))
                .commonCause(new CommonCause("flood", Exponential.ofMean(4e6), List.of("pump")));
    }

    private static List<Case> unseenCauses() {
        // The turbine has a twin, so its failure costs money and causes no outage.
        Block turbines = Block.parallel(2, exponential("turbine", 4e7, 10).repairCost(1e7));
        SystemModel costly = SystemModel.of(Block.series(FAN.repairCost(100), turbines));
        SystemModel stocked =
                SystemModel.of(exponential("pump", 2000, 4).spare(SparePool.of("rotors", 6, Exponential.ofMean(2000))));
        SystemModel output = SystemModel.of(Block.series(
                        exponential("feeder", 1e7, 5000).capacity(100), Block.parallel(3, FAN.capacity(50))))
                .demand(100);
        Component[] line = {TRIP, exponential("transformer", 1e7, 5000)};
        SystemModel guarded = SystemModel.of(Block.series(exponential("trip", 200, 0.9), Block.parallel(2, line[1])));
        return List.of(
                Case.byChain("rare-long-outage", RARE_LONG_OUTAGE, YEAR, riskAnd(FAILURES, OUTAGE_SHARE))
                        .replications(REPLICATIONS)
                        .thinned(4),
                Case.byChain("rare-long-outage-to-a-precision", RARE_LONG_OUTAGE, YEAR, riskAnd())
                        .precision(0.02)
                        .thinned(8),
                longRunByChain("rare-long-outage-long-run", RARE_LONG_OUTAGE).thinned(8),
                Case.of(
                                "rare-share-of-down-time",
                                SystemModel.of(Block.series(line)).whileDown(WhileDown.SUSPENDED),
                                YEAR,
                                EngineTruths.ofDownTimeInSuspendedSeries(YEAR, line))
                        .replications(REPLICATIONS)
                        .thinned(2),
                Case.difference("rare-benefit", guarded, RARE_LONG_OUTAGE, YEAR, riskAnd())
                        .replications(300)
                        .thinned(2),
                Case.byChain("rare-costly-failure", costly, YEAR, MEAN_COST_RATE, MEAN_COST_BREAKDOWN, FAILURES)
                        .replications(REPLICATIONS),
                Case.byChain("rare-loss-of-output", output, YEAR, MEAN_THROUGHPUT)
                        .replications(REPLICATIONS)
                        .thinned(2),
                Case.byChain("rare-shock", floodedBeside(TRIP), YEAR, riskAnd())
                        .replications(REPLICATIONS)
                        .thinned(4),
                longRunByChain("rare-shock-long-run", floodedBeside(exponential("trip", 8000, 2)))
                        .thinned(8),
                Case.byChain("rare-stock-out", stocked, YEAR, riskAnd(STOCK_OUTS))
                        .replications(REPLICATIONS)
                        .thinned(2),
                longRunByChain("rare-stock-out-long-run", stocked));
    }

    private static List<Case> congested() {
        // Sixty looms bring as much work as the fitter can do, so the queue wanders slowly.
        SystemModel saturated =
                SystemModel.of(Block.kOfN(45, 60, exponential("loom", 600, 10).crew(Crew.of("fitter", 1))));
        SystemModel idle =
                SystemModel.of(Block.series(3, exponential("loom", 2000, 10).crew(Crew.of("fitters", 2))));
        return List.of(
                longRunByChain("saturated-crew-long-run", saturated).thinned(8),
                Case.byChain("saturated-crew", saturated, Period.of(2000), riskAnd(CREW_LOAD, WAITING_TIME))
                        .replications(200)
                        .thinned(2),
                Case.byChain("rare-wait", idle, YEAR, CREW_LOAD, WAITING_TIME).replications(REPLICATIONS));
    }

    private static SemiMarkovModel withRebuilds(double chanceOfRebuild) {
        return SemiMarkovModel.of(
                List.of(
                        State.stay("working", Exponential.ofMean(200))
                                .next("reset", 1 - chanceOfRebuild)
                                .next("rebuild", chanceOfRebuild),
                        State.stay("reset", Exponential.ofMean(1)).next("working", 1),
                        State.stay("rebuild", Exponential.ofMean(3000)).next("working", 1)),
                Set.of("working"));
    }

    private static SemiMarkovModel alternating(Distribution up, Distribution down) {
        return SemiMarkovModel.of(
                List.of(
                        State.stay("working", up).next("stopped", 1),
                        State.stay("stopped", down).next("working", 1)),
                Set.of("working"));
    }

    private static List<Case> processes() {
        SemiMarkovModel daily = alternating(Fixed.at(22), TruncatedNormal.ofMuAndSigma(2, 0.05));
        Period lateHours = Period.of(0, 1679, 8759);
        return List.of(
                Case.byKernel(
                                "rare-long-state-long-run",
                                withRebuilds(2e-4),
                                Period.NONE,
                                longRunAnd(STATE_PROBABILITY))
                        .replications(3000),
                Case.byKernel("rare-long-state", withRebuilds(2e-5), YEAR, riskAnd())
                        .replications(500)
                        .thinned(2),
                Case.byKernel(
                                "skewed-stay",
                                alternating(Exponential.ofMean(200), Lognormal.ofMuAndSigma(0, 2.5)),
                                Period.NONE,
                                longRunAnd())
                        .replications(REPLICATIONS),
                Case.of("daily-service", daily, lateHours, ClosedForms.normalStops(22, 2, 0.05, lateHours))
                        .replications(100)
                        .thinned(2));
    }

    private static List<Case> fewReplications() {
        SystemModel fans = SystemModel.of(Block.kOfN(2, 3, FAN.crew(Crew.of("fitter", 1))));
        SystemModel moreFans = SystemModel.of(Block.kOfN(2, 4, FAN.crew(Crew.of("fitter", 1))));
        Measure[] measures = riskAnd(FAILURES, UNRELIABILITY, CREW_LOAD, WAITING_TIME);
        return List.of(
                Case.byChain("two-replications", fans, Period.of(8760, 2000), measures)
                        .replications(2),
                Case.byChain("forty-replications", fans, Period.of(8760, 2000), measures)
                        .replications(40),
                Case.byChain("five-first-outages", fans, Period.NONE, MTTF).replications(5),
                Case.byKernel("five-cycles", FriendlyModels.process(), Period.NONE, longRunAnd())
                        .replications(5),
                Case.difference("forty-differences", moreFans, fans, YEAR, riskAnd())
                        .replications(40),
                lastSurvivor("spread-of-thirty", Weibull.ofShapeAndScale(2, 150), 1)
                        .replications(30));
    }
}
