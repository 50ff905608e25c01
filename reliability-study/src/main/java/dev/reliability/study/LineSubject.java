package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.markov.line.Line;
import java.util.List;

/** A line, or the lines of every size up to it. Its formulas are those of its lumped chain. */
record LineSubject(Line model, boolean everySize) implements Subject {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.EXACT);
    }

    @Override
    public Results run(Engine engine, Plan plan) {
        return Results.builder()
                .putAll(everySize ? model.gainsBySize() : model.run())
                .retain(plan.request().measures())
                .build();
    }
}
