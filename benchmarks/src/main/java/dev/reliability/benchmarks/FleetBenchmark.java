package dev.reliability.benchmarks;

import dev.reliability.core.Results;
import dev.reliability.sim.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The worn 4-of-5 fleet with all its usual results, beside SSJ and beside one bare draw. */
@State(Scope.Thread)
public class FleetBenchmark {
    /** Enough that building the tables, once for each run, is a small part of the time. */
    private static final int REPLICATIONS = 100_000;

    @Param({"exponential", "weibull"})
    public String times = "exponential";

    private Simulation simulation = Simulation.of(Models.fleet(4, 5, true));
    private SsjFleet peer = new SsjFleet(true);

    @Setup
    public void build() {
        boolean exponential = times.equals("exponential");
        simulation = Simulation.of(Models.fleet(4, 5, exponential))
                .horizon(Models.HORIZON)
                .times(Models.TIMES);
        peer = new SsjFleet(exponential);
    }

    @Benchmark
    public Results oneThread(Events events) {
        return Models.count(simulation.threads(1), REPLICATIONS, 5, events);
    }

    @Benchmark
    public Results twoThreads(Events events) {
        return Models.count(simulation.threads(2), 2 * REPLICATIONS, 5, events);
    }

    @Benchmark
    public double ssj(Events events) {
        long before = peer.failures;
        double availability = peer.replicate();
        events.events += 2.0 * (double) (peer.failures - before);
        return availability;
    }
}
