package dev.reliability.benchmarks;

import dev.reliability.core.Results;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SparePool;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A maintained plant of 200 components, with Weibull lives, crews, spares and renewal by age. */
@State(Scope.Thread)
public class PlantBenchmark {
    private static final int COPIES = 10;

    private final Simulation simulation =
            Simulation.of(plant()).horizon(Models.HORIZON).threads(1);

    private static SystemModel plant() {
        List<Crew> crews = IntStream.range(0, 4)
                .mapToObj(i -> Crew.of("crew " + i, 3).busyCost(40))
                .toList();
        Block[] stations = IntStream.range(0, 20)
                .mapToObj(i -> Block.kOfN(
                        COPIES - 3,
                        COPIES,
                        Models.unit("machine " + i, false)
                                .crew(crews.get(i % crews.size()))
                                .spare(SparePool.of("parts " + i, 2, Lognormal.ofMeanAndSd(20, 5))
                                        .holdingCost(1))
                                .preventive(Preventive.atAge(60)
                                        .duration(Fixed.at(1))
                                        .cost(100))
                                .repairCost(900)))
                .toArray(Block[]::new);
        return SystemModel.of(Block.series(stations)).outageCost(500);
    }

    @Benchmark
    public Results maintained(Events events) {
        return Models.count(simulation, 300, COPIES, events);
    }
}
