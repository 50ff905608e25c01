package dev.reliability.benchmarks;

import static dev.reliability.benchmarks.Cells.faster;
import static dev.reliability.benchmarks.Cells.line;
import static dev.reliability.benchmarks.Cells.number;
import static dev.reliability.benchmarks.Cells.seconds;

import dev.reliability.core.Measure;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import dev.reliability.markov.Reward;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The scoreboard's rows on chains over time. Each times all that {@code run} computes, once the chain is built. */
final class ChainRows {
    private static final double CLUSTER_TIME = 2000;
    private static final double YEAR = 8760;
    private static final int GAIN = 10;
    private static final int MOST_SECONDS = 10;

    /** Enough steps of the baseline to tell how long each takes. */
    private static final double SAMPLED_STEPS = 20_000;

    private ChainRows() {}

    /** Some figures, and the best time in which they were found. */
    private record Run(Map<Measure, Double> figures, Timed timed) {
        static Run best(int runs, Supplier<Map<Measure, Double>> work) {
            Map<Measure, Double> figures = new EnumMap<>(Measure.class);
            Timed timed = Timed.best(runs, () -> {
                figures.putAll(work.get());
                return 0;
            });
            return new Run(figures, timed);
        }
    }

    static List<String> measure() {
        Cluster cluster = new Cluster(64);
        Ctmc<Integer> chain = cluster.chain();
        MarkovModel<Integer> model = MarkovModel.of(chain, cluster::servesMinimum)
                .reward("cost", Reward.whileIn(Cluster::failedWorkstations));
        MarkovAnalysis analysis = MarkovAnalysis.of(model).times(CLUSTER_TIME);
        PlainSolvers plain = new PlainSolvers(chain, cluster::servesMinimum, Cluster::failedWorkstations);
        // Both rows need these, so they are timed once.
        Run common = Run.best(1, () -> plain.longRunAndReliability(CLUSTER_TIME));
        return List.of(
                againstPlain(
                        "Cluster of 151,060 states, all figures at 2000 h",
                        analysis,
                        common,
                        Run.best(1, () -> plain.availability(CLUSTER_TIME, false))),
                againstPlain(
                        "The same with a horizon of 2000 h",
                        analysis.horizon(CLUSTER_TIME),
                        common,
                        Run.best(1, () -> plain.availability(CLUSTER_TIME, true))),
                stiff());
    }

    private static String againstPlain(String work, MarkovAnalysis analysis, Run common, Run overTime) {
        Run ours = Run.best(3, () -> ChainBenchmark.allFigures(analysis));
        ChainBenchmark.requireSame(ours.figures, common.figures, 1e-8);
        ChainBenchmark.requireSame(ours.figures, overTime.figures, 1e-8);
        double plain = common.timed.seconds() + overTime.timed.seconds();
        return line(
                work,
                seconds(ours.timed),
                "Uniformisation " + number(plain) + " s",
                "",
                faster(plain / ours.timed.seconds(), GAIN));
    }

    /** The baseline would take too long, so its time is scaled up from a short stretch, and a product form checks ours. */
    private static String stiff() {
        WearingMachines machines = new WearingMachines(10);
        Ctmc<Integer> chain = machines.chain();
        MarkovAnalysis analysis = MarkovAnalysis.of(MarkovModel.of(chain, machines::isUp))
                .times(YEAR)
                .horizon(YEAR);
        Run ours = Run.best(3, () -> ChainBenchmark.allFigures(analysis));
        ChainBenchmark.requireSame(ours.figures, Map.of(Measure.UNAVAILABILITY, machines.unavailability(YEAR)), 1e-10);
        PlainSolvers solvers = new PlainSolvers(chain, machines::isUp, state -> 0);
        double stretch = SAMPLED_STEPS / WearingMachines.FASTEST_REPAIR;
        Run sampled = Run.best(1, () -> {
            solvers.unreliability(stretch);
            return solvers.availability(stretch, true);
        });
        double plain = sampled.timed.seconds() * YEAR / stretch;
        return line(
                "Stiff chain of 10,000 states, all figures to a year",
                seconds(ours.timed),
                "Uniformisation about " + number(plain) + " s",
                "",
                number(plain / ours.timed.seconds()) + "× as fast",
                "at most " + MOST_SECONDS + " s" + (ours.timed.seconds() <= MOST_SECONDS ? "" : ", missed"));
    }
}
