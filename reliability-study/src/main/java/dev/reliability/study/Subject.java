package dev.reliability.study;

import dev.reliability.core.Results;
import java.util.List;
import java.util.Optional;

/** A model of any kind, and the engines that can solve it. */
interface Subject {
    Object model();

    /** Returns the engines that apply, cheapest first. */
    List<Engine> engines();

    /** Returns the engine that serves a choice. A model with one analytic engine takes either name for it. */
    default Optional<Engine> serving(Engine choice) {
        return engines().contains(choice)
                ? Optional.of(choice)
                : engines().stream()
                        .filter(own -> own != Engine.SIMULATION && choice != Engine.SIMULATION)
                        .findFirst();
    }

    /** Runs one of {@link #engines()}. It must list every wanted measure that applies as given or left out. */
    Results run(Engine engine, Plan plan);
}
