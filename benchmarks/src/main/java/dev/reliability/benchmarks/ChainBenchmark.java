package dev.reliability.benchmarks;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Times the workstation cluster. One run takes seconds, so a plain clock serves. */
public final class ChainBenchmark {
    private static final List<Measure> SINGLE_FIGURES = List.of(
            Measure.STEADY_UNAVAILABILITY,
            Measure.FAILURE_FREQUENCY,
            Measure.COST_RATE,
            Measure.MTTF,
            Measure.MEAN_UNAVAILABILITY,
            Measure.SYSTEM_FAILURES,
            Measure.MEAN_COST_RATE);

    private ChainBenchmark() {}

    private static MarkovAnalysis analysis(Cluster cluster, Ctmc<Integer> chain, Measure measure) {
        return MarkovAnalysis.of(MarkovModel.of(chain, cluster::servesMinimum)).only(Set.of(measure));
    }

    static Timed longRun(Cluster cluster, Ctmc<Integer> chain, int runs) {
        MarkovAnalysis analysis = analysis(cluster, chain, Measure.STEADY_UNAVAILABILITY);
        return Timed.best(
                runs, () -> analysis.run().get(Measure.STEADY_UNAVAILABILITY).value());
    }

    /** Computes every figure of an analysis with one time, and returns those that the others follow from. */
    static Map<Measure, Double> allFigures(MarkovAnalysis analysis) {
        Results results = analysis.run();
        Map<Measure, Double> figures = new EnumMap<>(Measure.class);
        for (Measure measure : SINGLE_FIGURES) {
            if (results.measures().contains(measure)) {
                figures.put(measure, results.get(measure).value());
            }
        }
        for (Measure curve : List.of(Measure.UNAVAILABILITY, Measure.UNRELIABILITY)) {
            figures.put(curve, results.list(curve).get(0).value());
        }
        return figures;
    }

    /** A time counts only if each of the expected figures was found, to within a share of itself. */
    static void requireSame(Map<Measure, Double> found, Map<Measure, Double> expected, double share) {
        expected.forEach((measure, value) -> {
            double ours = found.getOrDefault(measure, Double.NaN);
            if (!(Math.abs(ours - value) <= share * value)) {
                throw new IllegalStateException("the answers for " + measure + " differ: " + ours + " and " + value);
            }
        });
    }

    /** Builds and solves the cluster of the given size, and prints the unavailability and the seconds for both. */
    public static void main(String[] args) {
        Cluster cluster = new Cluster(Integer.parseInt(args[0]));
        Timed timed = Timed.best(1, () -> longRun(cluster, cluster.chain(), 1).value());
        System.out.println(timed.value() + " " + timed.seconds());
    }
}
