package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.sim.Simulation;
import java.util.List;

/** A system. */
record SystemSubject(SystemModel model) implements Subject {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.EXACT, Engine.MARKOV, Engine.SIMULATION);
    }

    @Override
    public Results run(Engine engine, Plan plan) {
        return switch (engine) {
            case EXACT -> plan.solve(ExactAnalysis.of(model));
            case MARKOV -> plan.solve(MarkovAnalysis.of(model));
            default -> plan.ask(Simulation.of(model)).run();
        };
    }
}
