package dev.reliability.sim;

import dev.reliability.core.Results;
import dev.reliability.core.internal.Request;
import dev.reliability.core.internal.SystemMeasures;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.Settings;

/** Simulates a system. */
final class SystemRun {
    private SystemRun() {}

    static Results of(SystemModel model, Request request, Settings settings) {
        Plant plant = new Plant(model);
        Request asked = request.only(SystemMeasures.of(model, request));
        Results.Builder results = Results.builder();
        SystemMeasures.LONG_RUN.forEach(measure -> results.leaveOut(
                measure, "the simulator follows a finite horizon; the mean figures over a long one come close"));
        SystemMeasures.IMPORTANCE.forEach(
                measure -> results.leaveOut(measure, "only the exact engine gives importance"));
        TimelineRun.addTo(results, period -> SystemExperiment.fastest(plant, period), asked, settings);
        return results.retain(asked.measures()).build();
    }
}
