package dev.reliability.study;

import dev.reliability.core.Results;
import dev.reliability.core.drift.DriftAnalysis;
import java.util.List;

/** A drifting machine. */
record DriftSubject(DriftAnalysis model) implements Subject {
    @Override
    public List<Engine> engines() {
        return List.of(Engine.EXACT);
    }

    @Override
    public Results run(Engine engine, Plan plan) {
        DriftAnalysis asked = plan.request().times().isEmpty()
                ? model
                : model.times(plan.request().timeArray());
        return Results.builder()
                .putAll(asked.run())
                .retain(plan.request().measures())
                .build();
    }
}
