package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.markov.MarkovAnalysis;
import dev.reliability.markov.MarkovModel;
import java.util.List;

/** A Markov chain. */
record ChainSubject(MarkovModel<?> model) implements Subject {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.MARKOV);
    }

    @Override
    public Results run(Engine engine, Plan plan) {
        return plan.solve(MarkovAnalysis.of(model));
    }
}
