package dev.reliability.benchmarks;

import dev.reliability.core.Measure;
import dev.reliability.markov.Ctmc;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import java.util.Set;

/** Times the workstation cluster. One run takes seconds, so a plain clock serves. */
public final class ChainBenchmark {
    private ChainBenchmark() {}

    private static MarkovAnalysis analysis(Cluster cluster, Ctmc<Integer> chain, Measure measure) {
        return MarkovAnalysis.of(MarkovModel.of(chain, cluster::servesMinimum)).only(Set.of(measure));
    }

    static Timed longRun(Cluster cluster, Ctmc<Integer> chain, int runs) {
        MarkovAnalysis analysis = analysis(cluster, chain, Measure.STEADY_UNAVAILABILITY);
        return Timed.best(
                runs, () -> analysis.run().get(Measure.STEADY_UNAVAILABILITY).value());
    }

    static Timed unreliability(Cluster cluster, Ctmc<Integer> chain, double time) {
        MarkovAnalysis analysis =
                analysis(cluster, chain, Measure.UNRELIABILITY).times(time);
        return Timed.best(
                2, () -> analysis.run().curve(Measure.UNRELIABILITY).at(time).value());
    }

    /** Builds and solves the cluster of the given size, and prints the unavailability and the seconds for both. */
    public static void main(String[] args) {
        Cluster cluster = new Cluster(Integer.parseInt(args[0]));
        Timed timed = Timed.best(1, () -> longRun(cluster, cluster.chain(), 1).value());
        System.out.println(timed.value() + " " + timed.seconds());
    }
}
