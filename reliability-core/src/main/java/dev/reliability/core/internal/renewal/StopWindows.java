package dev.reliability.core.internal.renewal;

import dev.reliability.core.internal.logic.StructureFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Lays the windows of a plant's {@link Stops} on the time axis, to see what their falling together does to the system. */
final class StopWindows {
    private static final int MOST_EVALUATIONS = 4000;
    private static final int MOST_WORK = 1_000_000;

    /** A rhythm with more cycles than this in a span is too fast to follow, and counts as evenly spread. */
    private static final int MOST_CYCLES = 400_000;

    private final StructureFunction structure;
    private final double[] unavailability;
    private final List<Rhythm> rhythms;

    record Rhythm(int component, Stops stops) {}

    /** Where the window of a cycle opens or closes. */
    private record Edge(double time, Rhythm rhythm, int cycle, boolean opens) {
        static Edge opening(Rhythm rhythm, int cycle) {
            Stops stops = rhythm.stops();
            return new Edge(stops.first() + cycle * stops.period() - stops.width(cycle) / 2, rhythm, cycle, true);
        }

        double height() {
            return rhythm.stops().height(cycle);
        }
    }

    /** Takes each component's unavailability in the long run. */
    StopWindows(StructureFunction structure, double[] unavailability, List<Rhythm> rhythms) {
        this.structure = structure;
        this.unavailability = unavailability;
        this.rhythms = rhythms;
    }

    /** Returns the mean unavailability over a span, divided by that with the down time spread evenly. */
    double ratio(double span) {
        List<Edge> edges = new ArrayList<>();
        double reach = findEdges(span, edges);
        double[] even = unavailability.clone();
        double[] between = unavailability.clone();
        for (Edge edge : edges) {
            double share = (edge.opens() ? 1 : -1) * edge.height() * (reach - edge.time()) / reach;
            between[edge.rhythm().component()] -= share;
        }
        for (int c = 0; c < even.length; c++) {
            even[c] -= Math.min(0, between[c]);
            between[c] = Math.max(0, between[c]);
        }
        // A locked rhythm is there in the long run too.
        List<Edge> locked =
                edges.stream().filter(edge -> edge.rhythm().stops().isLocked()).toList();
        locked.forEach(
                edge -> even[edge.rhythm().component()] = between[edge.rhythm().component()]);
        double longRun = meanRisk(locked, even, reach);
        // The rest of a span that was too long to follow counts as settled.
        return longRun > 0 ? 1 + (meanRisk(edges, between, reach) / longRun - 1) * reach / span : 1;
    }

    /** Lists the edges in order, and returns the time up to which the budget of work has allowed that. */
    private double findEdges(double span, List<Edge> edges) {
        PriorityQueue<Edge> next = new PriorityQueue<>(Comparator.comparingDouble(Edge::time));
        rhythms.stream()
                .filter(rhythm -> rhythm.stops().period() * MOST_CYCLES > span)
                .forEach(rhythm -> next.add(Edge.opening(rhythm, 0)));
        int evaluations = Math.min(MOST_EVALUATIONS, 10 + MOST_WORK / unavailability.length);
        double last = 0;
        while (!next.isEmpty() && next.peek().time() < span) {
            Edge edge = next.remove();
            Stops stops = edge.rhythm().stops();
            if (edge.opens()
                    && !stops.isDistinct(
                            edge.cycle(), unavailability[edge.rhythm().component()])) {
                continue;
            }
            if (edge.time() > last && --evaluations < 0) {
                return edge.time();
            }
            last = edge.time();
            edges.add(edge);
            next.add(
                    edge.opens()
                            ? new Edge(last + stops.width(edge.cycle()), edge.rhythm(), edge.cycle(), false)
                            : Edge.opening(edge.rhythm(), edge.cycle() + 1));
        }
        return span;
    }

    private double meanRisk(List<Edge> edges, double[] between, double end) {
        double[] windows = new double[between.length];
        int[] open = new int[between.length];
        double downTime = 0;
        double now = 0;
        for (int i = 0; i <= edges.size(); i++) {
            double until = i < edges.size() ? edges.get(i).time() : end;
            if (until > now) {
                downTime += (until - now) * structure.risk(c -> between[c] + windows[c]);
                now = until;
            }
            if (i < edges.size()) {
                Edge edge = edges.get(i);
                int c = edge.rhythm().component();
                open[c] += edge.opens() ? 1 : -1;
                // What rounding leaves of a closed window could outweigh a rare failure.
                windows[c] = open[c] == 0 ? 0 : windows[c] + (edge.opens() ? edge.height() : -edge.height());
            }
        }
        return downTime / end;
    }
}
