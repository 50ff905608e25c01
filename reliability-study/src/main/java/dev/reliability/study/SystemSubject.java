package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.core.exact.ExactAnalysis;
import dev.reliability.core.internal.Request;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.Simulation;
import java.util.List;
import java.util.function.UnaryOperator;

/** A system. */
record SystemSubject(SystemModel model) implements Subject {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.EXACT, Engine.SIMULATION);
    }

    @Override
    public Results run(Engine engine, Request request, UnaryOperator<Simulation> settings) {
        if (engine == Engine.SIMULATION) {
            return Subject.asked(settings.apply(Simulation.of(model)), request).run();
        }
        ExactAnalysis analysis =
                ExactAnalysis.of(model).times(request.timeArray()).only(request.measures());
        return (request.hasHorizon() ? analysis.horizon(request.horizon()) : analysis).run();
    }
}
