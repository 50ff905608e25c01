package dev.reliability.sim.internal.process;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.internal.horizon.TransientExperiment;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.OutageRecorder;
import dev.reliability.sim.internal.observation.StepwiseReplicator;
import dev.reliability.sim.internal.replication.ClockRounding;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A semi-Markov process from time 0 to its horizon or last time. */
@SuppressWarnings("serial")
final class ProcessExperiment extends TransientExperiment {
    private static final int PILOT_STEPS = 10_000;

    private final ProcessGraph graph;
    private final double events;
    private transient @Nullable RareEffects onDownShare;

    ProcessExperiment(ProcessGraph graph, Request request) {
        // To the recorder, the process is a system of one unit.
        super(request, times -> new ObservationLayout(times, 1, 0, 0, false), new int[1]);
        this.graph = graph;
        // A short pilot run tells how many events to expect.
        ProcessLoop pilot = new ProcessLoop(graph, Checks::notInterrupted);
        pilot.start(0, 0);
        double time = 0;
        while (pilot.steps < PILOT_STEPS && time <= request.end()) {
            time += pilot.step();
        }
        events = time >= request.end() ? (double) pilot.steps : pilot.steps * request.end() / time;
        if (events > EventLimits.MOST_EVENTS) {
            throw EventLimits.tooManyEvents();
        }
    }

    static boolean isDeterministic(ProcessGraph graph) {
        return graph.nodes().stream()
                .allMatch(node -> node.exits().size() == node.times().size()
                        && node.times().stream().allMatch(Fixed.class::isInstance));
    }

    /** Returns whether some up node, or some down node, has only clocks with a property. */
    static boolean canStayOn(ProcessGraph graph, boolean up, Predicate<Distribution> property) {
        return graph.nodes().stream()
                .anyMatch(node -> node.up() == up && node.times().stream().allMatch(property));
    }

    @Override
    public boolean isDeterministic() {
        return isDeterministic(graph);
    }

    @Override
    public boolean canStayUpOn(Predicate<Distribution> property) {
        return canStayOn(graph, true, property);
    }

    @Override
    public RareEffects effectsOnDownShare() {
        if (onDownShare == null) {
            ProcessEffects stays = new ProcessEffects(graph, request.horizon(), false);
            // A long stay takes the place of the usual mix of up and down.
            onDownShare = RareEffects.sum(List.of(
                            stays.onDownTime(events).times(1 - stays.downShare),
                            stays.onUpTime(events).times(-stays.downShare)))
                    .times(1 / request.horizon());
        }
        return onDownShare;
    }

    @Override
    public RareEffects effectsOnFirstOutage(double eventsUntilThen) {
        return new ProcessEffects(graph, Double.POSITIVE_INFINITY, true).onUpTime(Math.max(2, eventsUntilThen));
    }

    @Override
    public ClockRounding rounding() {
        return ClockRounding.of(
                graph.nodes().stream()
                        .flatMap(node -> node.times().stream())
                        .distinct()
                        .toList(),
                false);
    }

    @Override
    public double expectedEvents() {
        return events;
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        return generalLoop(checkpoint);
    }

    @Override
    public StepwiseReplicator generalLoop(Runnable checkpoint) {
        ProcessLoop loop = new ProcessLoop(graph, checkpoint);
        OutageRecorder recorder = recorder();
        double end = request.end() * EventLimits.SAME_INSTANT;
        return new StepwiseReplicator() {
            @Override
            public void play(long key, double[] observations) {
                start(key, observations);
                boolean up = loop.isUp();
                for (double now = loop.step(); now <= end; now += loop.step()) {
                    if (loop.isUp() != up) {
                        up = !up;
                        recorder.recordChange(now, 0);
                    }
                }
                recorder.finish();
            }

            @Override
            public long playToFirstOutage(long key, double[] observations, long mostEvents) {
                start(key, observations);
                double now = 0;
                while (loop.isUp() && loop.steps < mostEvents && Double.isFinite(now)) {
                    now += loop.step();
                }
                if (!loop.isUp() && loop.steps > 0) {
                    recorder.recordChange(now, 0);
                }
                return loop.steps;
            }

            private void start(long key, double[] observations) {
                recorder.start(observations);
                loop.start(key, 0);
                if (!loop.isUp()) {
                    recorder.startDown();
                }
            }
        };
    }
}
