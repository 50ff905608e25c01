package dev.reliability.sim.internal.process;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.sim.internal.replication.RareEffects;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rare long stays of a process. A pilot run counts the visits to the usual nodes, and those to the others follow
 * from the chances of the exits.
 */
final class ProcessEffects {
    private static final int PILOT_STEPS = 20_000;
    private static final int MOST_PILOT_RUNS = 2000;

    /** A node with so many visits in the pilot is a usual one. */
    private static final int USUAL = 10;

    private static final int MOST_MOVES = 2_000_000;
    private static final int MOVES_PER_NODE = 100;
    private static final double NOTHING = 1e-30;
    private static final int PIECES = 8;

    /** No run meets a stay whose cumulative hazard is higher. */
    private static final double LAST_HAZARD = 60;

    private final List<ProcessGraph.Node> nodes;
    private final double end;
    private final double[] seen;
    private final boolean[] carried;

    /** The visits to each node for each step of the process. */
    private final double[] visits;

    /** For each node, the stays in a row that a visit to it is part of, once the process has left the usual nodes. */
    private final double[] inARow;

    private final Map<Integer, double[]> chances = new HashMap<>();

    /** The share of the pilot's time that was down. */
    final double downShare;

    /** Takes the time at which a replication ends, which may be infinite, and whether it ends at its first outage. */
    ProcessEffects(ProcessGraph graph, double end, boolean untilOutage) {
        this.end = end;
        nodes = graph.nodes();
        seen = new double[nodes.size()];
        carried = new boolean[nodes.size()];
        nodes.forEach(node -> node.exits().forEach(exit -> carried[exit.to()] |= exit.carries()));
        ProcessLoop pilot = new ProcessLoop(graph, Checks::notInterrupted);
        double down = 0;
        double total = 0;
        int steps = 0;
        for (int run = 0; run < MOST_PILOT_RUNS && steps < PILOT_STEPS; run++) {
            pilot.start(run, 0);
            for (double now = 0; now < end && steps < PILOT_STEPS; steps++) {
                boolean up = pilot.isUp();
                seen[pilot.node]++;
                double stay = untilOutage && !up ? Double.POSITIVE_INFINITY : Math.min(end - now, pilot.step());
                now += stay;
                total += Double.isFinite(stay) ? stay : 0;
                down += Double.isFinite(stay) && !up ? stay : 0;
            }
        }
        downShare = total > 0 ? down / total : 0;
        visits = new double[seen.length];
        inARow = new double[seen.length];
        followRareWays(Math.max(1, steps), untilOutage);
    }

    /** Lets the flow out of the usual nodes run on until it is back. */
    private void followRareWays(double steps, boolean untilOutage) {
        double[] flow = new double[seen.length];
        Arrays.setAll(flow, node -> isUsual(node) ? seen[node] / steps : 0);
        double[] mostAtOnce = new double[seen.length];
        double[] lateVisits = new double[seen.length];
        double lateReturns = 0;
        for (int moves = 0; moves < MOST_MOVES && Arrays.stream(flow).anyMatch(some -> some > NOTHING); ) {
            double[] next = new double[seen.length];
            double late = 2 * moves > MOST_MOVES ? 1 : 0;
            for (int node = 0; node < flow.length; node++, moves++) {
                visits[node] += flow[node];
                lateVisits[node] += late * flow[node];
                mostAtOnce[node] = Math.max(mostAtOnce[node], flow[node]);
                if (flow[node] > NOTHING) {
                    boolean ends = untilOutage && !nodes.get(node).up();
                    lateReturns += late * (ends ? flow[node] : passOn(node, flow[node], next));
                    moves += MOVES_PER_NODE + nodes.get(node).exits().size();
                }
            }
            flow = next;
        }
        // What is still going round a loop drains at the rate at which it last did.
        double rounds = Math.min(1 / NOTHING, Arrays.stream(flow).sum() / Math.max(Double.MIN_NORMAL, lateReturns));
        Arrays.setAll(visits, node -> visits[node] + rounds * lateVisits[node]);
        Arrays.setAll(inARow, node -> mostAtOnce[node] > 0 ? visits[node] / mostAtOnce[node] : 1);
    }

    private boolean isUsual(int node) {
        return seen[node] >= USUAL || node == 0;
    }

    /** Adds a node's flow to that of the rare nodes after it, and returns the part that goes to usual ones. */
    private double passOn(int node, double flow, double[] next) {
        double[] wins = chances.computeIfAbsent(node, this::chancesOfClocks);
        double returns = 0;
        for (ProcessGraph.Exit exit : nodes.get(node).exits()) {
            double part = flow * wins[exit.clock()] * exit.probability();
            if (isUsual(exit.to())) {
                returns += part;
            } else {
                next[exit.to()] += part;
            }
        }
        return returns;
    }

    /** Returns roughly the chance of each clock to win a node's race, however small. */
    private double[] chancesOfClocks(int index) {
        List<Distribution> clocks = nodes.get(index).times();
        double[] wins = new double[clocks.size()];
        if (wins.length == 1) {
            return new double[] {1};
        }
        double[] cuts = IntegrationCuts.of(clocks);
        double from = 0;
        double stay = 0;
        for (int piece = 0; piece < PIECES * cuts.length; piece++) {
            double left = piece < PIECES ? 0 : cuts[piece / PIECES - 1];
            double to = left + (cuts[piece / PIECES] - left) * (piece % PIECES + 1) / PIECES;
            double all = survival(index, (from + to) / 2);
            for (int i = 0; i < wins.length && all > 0; i++) {
                Distribution clock = clocks.get(i);
                double ends = clock.cdf(to) - (piece == 0 ? 0 : clock.cdf(from));
                wins[i] += ends * all / clock.survival((from + to) / 2);
            }
            stay += all * (to - from);
            from = to;
        }
        for (int i = 0; i < wins.length && carried[index]; i++) {
            // A clock that runs on from node to node may be of any age.
            double rate = Times.renewalRate(clocks.get(i), end);
            wins[i] = rate * stay > wins[i] ? Math.min(1, rate * stay) : wins[i];
        }
        double total = Arrays.stream(wins).sum();
        // Round a loop, a total that is a little below 1 would drain the flow.
        Arrays.setAll(wins, i -> total > 0 ? wins[i] / total : 0);
        return wins;
    }

    private double survival(int node, double time) {
        double all = 1;
        for (Distribution clock : nodes.get(node).times()) {
            all *= clock.survival(time);
        }
        return all;
    }

    /** Returns the effects on the time spent in some nodes, in a replication of so many steps. */
    RareEffects onTimeIn(IntPredicate chosen, double steps) {
        int[] some = IntStream.range(0, seen.length)
                .filter(node -> visits[node] > 0 && chosen.test(node))
                .toArray();
        double longest = Arrays.stream(some)
                .mapToDouble(node -> Math.min(end, inARow[node] * longestStay(node)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return RareEffects.upTo(
                longest,
                time -> Arrays.stream(some)
                                .mapToDouble(node -> visits[node] / inARow[node] * survival(node, time / inARow[node]))
                                .sum()
                        * steps
                        * (1 - time / end));
    }

    private double longestStay(int node) {
        return nodes.get(node).times().stream()
                .mapToDouble(clock -> clock.inverseCumulativeHazard(LAST_HAZARD))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    RareEffects onUpTime(double steps) {
        return onTimeIn(node -> nodes.get(node).up(), steps);
    }

    RareEffects onDownTime(double steps) {
        return onTimeIn(node -> !nodes.get(node).up(), steps);
    }
}
