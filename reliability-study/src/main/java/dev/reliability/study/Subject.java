package dev.reliability.study;

import dev.reliability.core.Results;
import java.util.List;

/** A model of any kind, and the engines that can solve it. */
interface Subject {
    /** Returns the engines that apply, cheapest first. */
    List<Engine> engines();

    /** Runs one of {@link #engines()}. It must list every wanted measure that applies as given or left out. */
    Results run(Engine engine, Plan plan);
}
