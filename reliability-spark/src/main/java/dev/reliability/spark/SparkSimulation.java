package dev.reliability.spark;

import dev.reliability.core.Results;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.Simulation;
import dev.reliability.sim.internal.replication.BatchRunner;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs simulations on an existing cluster. Each task plays some batches of replications, and the driver merges their
 * tallies in order. So the results have the same bits as local ones on the same kind of processor, also when tasks are
 * retried, and the driver's memory does not grow with the replications. {@link Simulation} gives the methods and their
 * sources.
 *
 * <pre>{@code
 * Component unit = Component.named("unit").life(Weibull.ofShapeAndScale(1.8, 400)).repair(Fixed.at(10));
 * Simulation simulation = Simulation.of(SystemModel.of(Block.kOfN(4, 5, unit))).horizon(2555);
 * try (JavaSparkContext context = new JavaSparkContext(new SparkConf().setAppName("fleet"))) {
 *     Results results = SparkSimulation.run(context, simulation.replications(1_000_000_000));
 * }
 * }</pre>
 *
 * <p>The model is sent to the executors, so a distribution of your own must have serialisable fields and be on their
 * class path. A null argument raises a {@link NullPointerException} that names it.
 */
public final class SparkSimulation {
    private static final int MOST_JOBS_AT_ONCE = 4;

    static {
        // Spark is on the class path, which a named module reads only if it asks to.
        SparkSimulation.class
                .getModule()
                .addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
    }

    private SparkSimulation() {}

    /**
     * Runs one simulation, as {@link Simulation#run()} does locally.
     *
     * @param context a running context, which is left open
     * @param simulation what to run; the cluster takes the place of its executor
     * @throws IllegalArgumentException if a distribution of your own draws a negative time or NaN
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which cancels the job
     */
    public static Results run(JavaSparkContext context, Simulation simulation) {
        return on(context).apply(simulation).run();
    }

    /**
     * Runs a sweep of simulations, up to four at a time so that the cluster stays busy.
     *
     * @param context a running context, which is left open
     * @param simulations what to run. Their progress listeners are called from threads other than the calling one
     * @return the results, in the order of the simulations
     * @throws IllegalArgumentException if a distribution of your own draws a negative time or NaN
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which cancels the jobs
     */
    public static List<Results> run(JavaSparkContext context, List<Simulation> simulations) {
        Checks.given("context", context);
        Checks.allGiven("simulations", simulations);
        ExecutorService drivers = Executors.newFixedThreadPool(MOST_JOBS_AT_ONCE);
        try {
            List<Future<Results>> runs = simulations.stream()
                    .map(simulation -> drivers.submit(() -> run(context, simulation)))
                    .toList();
            return runs.stream().map(BatchRunner::resultOf).toList();
        } finally {
            stop(drivers);
        }
    }

    /** Waits until the drivers have cancelled their jobs, since the caller may close the context next. */
    private static void stop(ExecutorService drivers) {
        drivers.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            drivers.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Returns the setting that moves a simulation to the cluster. Pass it to a study's {@code simulation} method, or
     * apply it to a simulation before {@link Simulation#differenceFrom}.
     *
     * @param context a context that is running whenever such a simulation runs
     */
    public static UnaryOperator<Simulation> on(JavaSparkContext context) {
        Checks.given("context", context);
        return simulation -> Checks.given("simulation", simulation).executor(new SparkExecutor(context));
    }
}
