package dev.reliability.benchmarks;

import dev.reliability.core.Results;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import dev.reliability.sim.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** How the cost of an event grows with the number of components, on the fast path and in the general loop. */
@State(Scope.Thread)
public class SizeBenchmark {
    @Param({"1000", "10000"})
    public int components = 1000;

    @Param({"RUNNING", "SUSPENDED"})
    public WhileDown whileDown = WhileDown.RUNNING;

    @Benchmark
    public Results fleet(Events events) {
        int machines = components / 2;
        Block machine = Block.series(Models.unit("drive", true), Models.unit("mower", true));
        // A margin of about one standard deviation keeps outages frequent at every size.
        int needed = (int) (0.81 * machines - 0.4 * Math.sqrt(machines));
        Simulation simulation = Simulation.of(
                SystemModel.of(Block.kOfN(needed, machines, machine)).whileDown(whileDown));
        return Models.count(simulation.horizon(Models.HORIZON).threads(1), 200_000 / components, machines, events);
    }
}
