package dev.reliability.benchmarks;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.Simulation;
import java.util.Set;

/** Five Weibull pumps with one fitter, of which three must run, with an unreliability near 1e-9. */
final class RareBenchmark {
    private static final double PRECISION = 0.05;
    private static final int PLAIN_REPLICATIONS = 2_000_000;

    private final Simulation simulation = Simulation.of(SystemModel.of(Block.kOfN(
                    3,
                    5,
                    Component.named("pump")
                            .life(Weibull.ofShapeAndScale(1.5, 15_000))
                            .repair(Lognormal.ofMeanAndSd(2, 1))
                            .crew(Crew.of("fitter", 1)))))
            .threads(1);

    /** Includes the plain look that finds the outages to be rare. */
    Timed sampled() {
        Simulation run =
                simulation.times(1000).only(Set.of(Measure.UNRELIABILITY)).precision(PRECISION);
        return Timed.best(3, () -> {
            Estimate found = run.run().list(Measure.UNRELIABILITY).get(0);
            if (found.error() > 1.1 * PRECISION * found.value()) {
                throw new IllegalStateException("the precision was not reached: " + found);
            }
            return found.value();
        });
    }

    /** Returns the measured time of a plain replication, times as many as the binomial variance calls for. */
    double plainSeconds(double unreliability) {
        Simulation run = simulation.horizon(1000).only(Set.of(Measure.FAILURES)).replications(PLAIN_REPLICATIONS);
        double each =
                Timed.best(3, () -> run.run().list(Measure.FAILURES).get(0).value())
                                .seconds()
                        / PLAIN_REPLICATIONS;
        return each * Math.pow(1.96 / PRECISION, 2) / unreliability;
    }
}
