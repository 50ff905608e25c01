package dev.reliability.spark;

import dev.reliability.core.Results;
import dev.reliability.sim.Simulation;
import dev.reliability.sim.internal.Blocks;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs simulations on an existing cluster. The results have the same bits as local ones, also when tasks are retried.
 *
 * <pre>{@code
 * Results results = SparkSimulation.run(context, Simulation.of(fleet).horizon(2555).replications(1_000_000_000));
 * }</pre>
 */
public final class SparkSimulation {
    private static final int MOST_JOBS_AT_ONCE = 4;

    private SparkSimulation() {}

    /** Runs one simulation. */
    public static Results run(JavaSparkContext context, Simulation simulation) {
        return on(context).apply(simulation).run();
    }

    /** Runs a sweep of simulations, a few at a time so that the cluster stays busy, and returns their results in order. */
    public static List<Results> run(JavaSparkContext context, List<Simulation> simulations) {
        ExecutorService drivers = Executors.newFixedThreadPool(MOST_JOBS_AT_ONCE);
        try {
            List<Future<Results>> runs = simulations.stream()
                    .map(simulation -> drivers.submit(() -> run(context, simulation)))
                    .toList();
            return runs.stream().map(Blocks::resultOf).toList();
        } finally {
            drivers.shutdownNow();
        }
    }

    /** Returns the setting that moves a simulation to the cluster, for a study's {@code simulation} method. */
    public static UnaryOperator<Simulation> on(JavaSparkContext context) {
        return simulation -> simulation.executor(new SparkFarm(context));
    }
}
