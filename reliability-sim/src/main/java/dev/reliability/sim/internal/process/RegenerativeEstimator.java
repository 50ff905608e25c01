package dev.reliability.sim.internal.process;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.internal.replication.BatchRunner;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.EventLimits;
import dev.reliability.sim.internal.replication.Experiment;
import dev.reliability.sim.internal.replication.RareEffects;
import dev.reliability.sim.internal.replication.RunSettings;
import dev.reliability.sim.internal.replication.Tally;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Estimates the long run of a semi-Markov process by the regenerative method (Crane and Iglehart, 1975).
 *
 * <p>A period is an up time with the down time after it. The process regenerates where an outage ends in one chosen
 * node with all clocks new, and a replication is a cycle from one such point to the next: usually one period. Cycles
 * are independent, so ratios of their totals have no bias from the start. If the process does not regenerate often
 * enough, a replication is a fixed number of periods after as many of warm-up.
 */
@SuppressWarnings("serial")
final class RegenerativeEstimator implements Experiment {
    /** The periods that a replication measures without regeneration, and the most that a cycle may have on average. */
    private static final int MEASURED_PERIODS = 100;

    private static final int PILOT_STEPS = 1_000_000;
    private static final int PILOT_PERIODS = 2000;
    private static final int PILOT_WARM_UP_PERIODS = 5;
    private static final int FEWEST_PILOT_PERIODS = 10;

    // The slots of a replication. Each has one denominator, so a total that is in two ratios is in two slots.
    private static final int LENGTH = 0;
    private static final int PERIODS = 1;
    private static final int UP_PER_LENGTH = 2;
    private static final int DOWN_PER_LENGTH = 3;
    private static final int PERIODS_PER_LENGTH = 4;
    private static final int UP_PER_PERIOD = 5;
    private static final int DOWN_PER_PERIOD = 6;
    private static final int SCALARS = 7;

    // After two slots for each time of the curves, each state has these three.
    private static final int TIME_PER_LENGTH = 0;
    private static final int TIME_PER_VISIT = 1;
    private static final int VISITS = 2;
    private static final int SLOTS_PER_STATE = 3;

    private final ProcessGraph graph;
    private final double[] times;
    private final int[] stateOf;
    private final int states;

    /** The node in which cycles begin, or −1 if there is none. */
    private final int regenerationNode;

    private final double events;

    /** Chooses the node that a pilot run most often regenerates in. */
    private RegenerativeEstimator(ProcessGraph graph, Request request) {
        this.graph = graph;
        times = request.timeArray();
        stateOf = graph.nodes().stream().mapToInt(ProcessGraph.Node::state).toArray();
        states = graph.names().size();
        int[] regenerations = new int[stateOf.length];
        ProcessLoop pilot = new ProcessLoop(graph, Checks::notInterrupted);
        int periods = playPilot(pilot, regenerations);
        if (periods < FEWEST_PILOT_PERIODS) {
            throw new NoAnswerException("outages are too rare, or end too rarely, to simulate the long run");
        }
        int best = IntStream.range(0, regenerations.length)
                .reduce((a, b) -> regenerations[a] >= regenerations[b] ? a : b)
                .orElseThrow();
        boolean regenerates = regenerations[best] * MEASURED_PERIODS > periods;
        regenerationNode = regenerates ? best : -1;
        double replicationsInPilot = regenerates ? regenerations[best] : periods / (2.0 * MEASURED_PERIODS);
        events = (double) pilot.steps / replicationsInPilot;
        requireReturnTo(regenerates ? best : pilot.node);
    }

    /** Counts the regenerations in each node, and returns the number of periods. */
    private static int playPilot(ProcessLoop pilot, int[] regenerations) {
        pilot.start(0, 0);
        int periods = 0;
        while (pilot.steps < PILOT_STEPS && periods < PILOT_PERIODS) {
            boolean wasDown = !pilot.isUp();
            requireFinite(pilot.step());
            if (wasDown && pilot.isUp()) {
                periods++;
                if (pilot.allClocksNew && periods > PILOT_WARM_UP_PERIODS) {
                    regenerations[pilot.node]++;
                }
            }
        }
        return periods;
    }

    private static double requireFinite(double stay) {
        if (stay == Double.POSITIVE_INFINITY) {
            throw new NoAnswerException(
                    "the process can stay in one state for ever, so it has no long run to simulate");
        }
        return stay;
    }

    /** There is a single long run only if every node that can be reached from the start leads back to this one. */
    private void requireReturnTo(int home) {
        BitSet reached = new BitSet();
        BitSet returns = new BitSet();
        reached.set(0);
        returns.set(home);
        for (int known = 0; known < reached.cardinality() + returns.cardinality(); ) {
            known = reached.cardinality() + returns.cardinality();
            for (int node = 0; node < stateOf.length; node++) {
                for (ProcessGraph.Exit exit : graph.nodes().get(node).exits()) {
                    reached.set(exit.to(), reached.get(exit.to()) || reached.get(node));
                    returns.set(node, returns.get(node) || returns.get(exit.to()));
                }
            }
        }
        reached.andNot(returns);
        if (!reached.isEmpty()) {
            throw new NoAnswerException(
                    "the process can end up in different places, so it has no single long run to simulate");
        }
    }

    static void addTo(Results.Builder results, ProcessGraph graph, Request request, RunSettings settings) {
        RegenerativeEstimator estimator = new RegenerativeEstimator(graph, request);
        Function<Tally, ConfidenceIntervals> intervalsOf = tally ->
                new ConfidenceIntervals(tally, settings.confidence(), ProcessExperiment.isDeterministic(graph));
        ProcessEffects stays = new ProcessEffects(graph, Double.POSITIVE_INFINITY, false);
        RareEffects up = stays.onUpTime(estimator.events);
        RareEffects down = stays.onDownTime(estimator.events);
        Function<Tally, Estimate> target = tally -> unavailability(tally, intervalsOf.apply(tally), up, down);
        Tally tally = BatchRunner.run(estimator, settings, settings.replicationsFor(estimator.events), target);
        settings.report(results, tally, target);
        ConfidenceIntervals intervals = intervalsOf.apply(tally);
        if (estimator.regenerationNode < 0) {
            results.warn("The process never starts afresh, so each replication discards " + MEASURED_PERIODS
                    + " up and down periods and measures as many; a slow start can bias that.");
        }
        IntFunction<Estimate> shareOfPeriods = slot -> intervals.shareOfDenominator(slot, (double) tally.count());
        results.put(Measure.UP_TIME_CDF, Curve.of(request.times(), i -> shareOfPeriods.apply(upTimesWithin(i))));
        results.put(Measure.DOWN_TIME_CDF, Curve.of(request.times(), i -> shareOfPeriods.apply(downTimesWithin(i))));
        if (estimator.hasStayWithInfinite(Distribution::mean)) {
            throw new NoAnswerException("a stay may have an infinite mean, which no simulation can show");
        }
        if (estimator.hasStayWithInfinite(Distribution::variance)) {
            results.warn("A stay may have an infinite variance, so the simulated intervals can be too narrow.");
        }
        addMeans(results, tally, intervals, up, down);
        intervals.warnOfUnseen(results);
        estimator.addStates(results, tally, intervals, stays, RareEffects.sum(List.of(up, down)));
    }

    private static Estimate unavailability(
            Tally tally, ConfidenceIntervals intervals, RareEffects up, RareEffects down) {
        return tally.ratio(DOWN_PER_LENGTH) <= 0.5
                ? shareOfTime(DOWN_PER_LENGTH, tally, intervals, down, up)
                : shareOfTime(UP_PER_LENGTH, tally, intervals, up, down).complement();
    }

    /** Takes the rare effects on the time that counts towards a share, and on the rest of the time. */
    private static Estimate shareOfTime(
            int slot, Tally tally, ConfidenceIntervals intervals, RareEffects inside, RareEffects outside) {
        double share = tally.ratio(slot);
        RareEffects effects = RareEffects.sum(List.of(inside.times(1 - share), outside.times(-share)));
        return intervals
                .withUnseen(intervals.ratio(slot, 1), effects.times(1 / tally.mean(LENGTH)))
                .within(0, 1);
    }

    private boolean hasStayWithInfinite(ToDoubleFunction<Distribution> moment) {
        Predicate<Distribution> infinite = time -> Double.isInfinite(moment.applyAsDouble(time));
        return ProcessExperiment.canStayOn(graph, true, infinite)
                || ProcessExperiment.canStayOn(graph, false, infinite);
    }

    private static void addMeans(
            Results.Builder results, Tally tally, ConfidenceIntervals intervals, RareEffects up, RareEffects down) {
        double perPeriod = 1 / tally.mean(PERIODS);
        RareEffects fewer =
                RareEffects.sum(List.of(up, down)).times(-tally.ratio(PERIODS_PER_LENGTH) / tally.mean(LENGTH));
        results.put(Measure.STEADY_UNAVAILABILITY, unavailability(tally, intervals, up, down))
                .put(
                        Measure.STEADY_AVAILABILITY,
                        tally.ratio(UP_PER_LENGTH) < 0.5
                                ? shareOfTime(UP_PER_LENGTH, tally, intervals, up, down)
                                : unavailability(tally, intervals, up, down).complement())
                .put(
                        Measure.FAILURE_FREQUENCY,
                        intervals
                                .withUnseen(intervals.ratio(PERIODS_PER_LENGTH, 1), fewer)
                                .within(0, Double.POSITIVE_INFINITY))
                .put(Measure.MEAN_UP_TIME, intervals.withUnseen(intervals.ratio(UP_PER_PERIOD, 1), up.times(perPeriod)))
                .put(
                        Measure.MEAN_DOWN_TIME,
                        intervals.withUnseen(intervals.ratio(DOWN_PER_PERIOD, 1), down.times(perPeriod)));
    }

    private void addStates(
            Results.Builder results,
            Tally tally,
            ConfidenceIntervals intervals,
            ProcessEffects rare,
            RareEffects anywhere) {
        Map<String, Estimate> shares = new LinkedHashMap<>();
        Map<String, Estimate> stays = new LinkedHashMap<>();
        for (int state = 0; state < states; state++) {
            String name = graph.names().get(state);
            int first = firstSlotOf(state);
            int own = state;
            RareEffects inside = rare.onTimeIn(node -> stateOf[node] == own, events);
            shares.put(name, shareOfTime(first + TIME_PER_LENGTH, tally, intervals, inside, anywhere));
            if (tally.sum(first + VISITS) > 0) {
                stays.put(
                        name,
                        intervals.withUnseen(
                                intervals.meanPerEvent(first + TIME_PER_VISIT, 1),
                                inside.times(1 / tally.mean(first + VISITS))));
            }
        }
        results.put(Measure.STATE_PROBABILITY, shares).put(Measure.MEAN_STAY, stays);
    }

    /** The slot that counts the up times no longer than the time with this index. */
    private static int upTimesWithin(int time) {
        return SCALARS + 2 * time;
    }

    private static int downTimesWithin(int time) {
        return upTimesWithin(time) + 1;
    }

    private int firstSlotOf(int state) {
        return SCALARS + 2 * times.length + SLOTS_PER_STATE * state;
    }

    @Override
    public int observationCount() {
        return firstSlotOf(states);
    }

    @Override
    public double expectedEvents() {
        return events;
    }

    @Override
    public int denominatorOf(int observation) {
        if (observation < firstSlotOf(0)) {
            return observation >= UP_PER_PERIOD ? PERIODS : LENGTH;
        }
        return switch ((observation - firstSlotOf(0)) % SLOTS_PER_STATE) {
            case TIME_PER_LENGTH -> LENGTH;
            case TIME_PER_VISIT -> observation - TIME_PER_VISIT + VISITS;
            default -> observation;
        };
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        ProcessLoop loop = new ProcessLoop(graph, checkpoint);
        return regenerationNode >= 0
                ? (key, observed) -> playCycle(loop, key, observed)
                : (key, observed) -> playAfterWarmUp(loop, key, observed);
    }

    private void playCycle(ProcessLoop loop, long key, double[] observed) {
        loop.start(key, regenerationNode);
        do {
            playPeriod(loop, observed);
        } while (loop.node != regenerationNode || !loop.allClocksNew);
    }

    private void playAfterWarmUp(ProcessLoop loop, long key, double[] observed) {
        loop.start(key, 0);
        for (int period = 0; period < 2 * MEASURED_PERIODS; period++) {
            if (period == MEASURED_PERIODS) {
                Arrays.fill(observed, 0);
            }
            playPeriod(loop, observed);
        }
    }

    private void playPeriod(ProcessLoop loop, double[] observed) {
        double up = playWhile(loop, true, observed);
        double down = playWhile(loop, false, observed);
        observed[LENGTH] += up + down;
        observed[PERIODS]++;
        observed[PERIODS_PER_LENGTH]++;
        observed[UP_PER_LENGTH] += up;
        observed[UP_PER_PERIOD] += up;
        observed[DOWN_PER_LENGTH] += down;
        observed[DOWN_PER_PERIOD] += down;
        for (int i = 0; i < times.length; i++) {
            observed[upTimesWithin(i)] += up <= times[i] * EventLimits.SAME_INSTANT ? 1 : 0;
            observed[downTimesWithin(i)] += down <= times[i] * EventLimits.SAME_INSTANT ? 1 : 0;
        }
    }

    /** Plays for as long as the process stays up, or stays down, and returns that time. */
    private double playWhile(ProcessLoop loop, boolean up, double[] observed) {
        double total = 0;
        while (loop.isUp() == up) {
            int first = firstSlotOf(stateOf[loop.node]);
            double stay = requireFinite(loop.step());
            observed[first + TIME_PER_LENGTH] += stay;
            observed[first + TIME_PER_VISIT] += stay;
            observed[first + VISITS]++;
            total += stay;
        }
        return total;
    }
}
