package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.core.internal.Request;
import dev.reliability.sim.Simulation;
import java.util.List;
import java.util.function.UnaryOperator;

/** A model of any kind, and the engines that can solve it. */
interface Subject {
    /** Returns the engines that apply, cheapest first. */
    List<Engine> engines();

    /** Runs one of {@link #engines()}. It must list every wanted measure that applies as given or left out. */
    Results run(Engine engine, Request request, UnaryOperator<Simulation> settings);

    /** Returns a simulation with the request. */
    static Simulation asked(Simulation simulation, Request request) {
        Simulation timed = simulation.times(request.timeArray()).only(request.measures());
        return request.hasHorizon() ? timed.horizon(request.horizon()) : timed;
    }
}
