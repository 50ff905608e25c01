package dev.reliability.sim.internal.system;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.structure.StructureWarnings;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.TraceEvent;
import dev.reliability.sim.internal.event.EventLoop;
import dev.reliability.sim.internal.horizon.TransientEstimator;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.random.RandomStream;
import dev.reliability.sim.internal.replication.RunSettings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulates a system: its figures, their difference from another design's, or the events of one replication. */
public final class SystemSimulator {

    private SystemSimulator() {}

    /** Returns the figures that are wanted and apply. */
    public static Results run(SystemModel model, Request request, RunSettings settings) {
        Request asked = request.only(SystemMeasures.possible(model, request));
        Results.Builder results = Results.builder();
        StructureWarnings.of(model).forEach(results::warn);
        asked.attempt(
                results,
                () -> addTo(results, new CompiledPlant(model, settings.threads()), asked, settings),
                asked.measures());
        SystemMeasures.IMPORTANCE.forEach(measure -> results.leaveOut(measure, SystemMeasures.ONLY_EXACT));
        return results.retain(asked.measures()).build();
    }

    private static void addTo(Results.Builder results, CompiledPlant plant, Request asked, RunSettings settings) {
        TransientEstimator.addTo(results, period -> SystemExperiment.fastest(plant, period), asked, settings);
        asked.attempt(
                results,
                () -> SteadyStateEstimator.addTo(results, plant, asked.horizon(), settings),
                Stream.concat(SystemMeasures.LONG_RUN.stream(), SystemMeasures.LONG_RUN_VALUE.stream())
                        .collect(Collectors.toSet()));
    }

    /** Returns the alternative's figures minus the baseline's, where both have them. */
    public static Results difference(
            SystemModel baseline, SystemModel alternative, Request request, RunSettings settings) {
        if (!request.hasHorizon() && request.times().isEmpty()) {
            throw new NoAnswerException("a simulated difference needs a horizon or times");
        }
        Results.Builder results = Results.builder();
        StructureWarnings.of(baseline).forEach(results::warn);
        StructureWarnings.of(alternative).forEach(results::warn);
        new DifferenceEstimator(baseline, alternative, request, settings).addTo(results);
        return results.retain(SystemMeasures.possible(baseline, request))
                .retain(SystemMeasures.possible(alternative, request))
                .build();
    }

    /** Returns the events of one replication of a seed, as the general loop plays it. */
    public static List<TraceEvent> trace(SystemModel model, Request request, long seed, long replication) {
        if (request.end() == 0) {
            throw new IllegalArgumentException("a trace needs a horizon or times, to know where to end");
        }
        SystemExperiment experiment = SystemExperiment.withUnitStreams(new CompiledPlant(model, 1), request);
        EventLoop loop = experiment.generalLoop(Checks::notInterrupted);
        Tracer tracer = new Tracer(experiment.plant, loop);
        loop.reportTo(tracer);
        loop.play(RandomStream.key(seed, replication), new double[experiment.observationCount()]);
        return tracer.events();
    }
}
