package dev.reliability.core.internal.renewal;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.text.Words;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Group;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Finds the plants that do not come near their long run, because units that start new together keep stopping together.
 * It lays the windows of all {@link Stops} on the time axis, and compares the system's mean unavailability with the one
 * that it would have if each unit's down time were spread evenly.
 */
public final class InStep {
    private static final String WORDS = "stay in step, so the plant does not come near its long run";

    /** A plant is taken to last no longer than so many of its cycles, unless its horizon says so. */
    private static final int CYCLES_IN_A_LIFE = 100;

    /** The factor from which a difference is worth a warning. */
    private static final double FAR = 1.3;

    private static final int MOST_EVALUATIONS = 4000;
    private static final int MOST_WORK = 1_000_000;

    private final List<Component> components;
    private final StructureFunction structure;
    private final double[] unavailability;
    private final List<Rhythm> rhythms = new ArrayList<>();

    private record Rhythm(int component, Stops stops) {}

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

    private InStep(SystemModel model, StructureFunction structure) {
        this.structure = structure;
        components = model.components();
        unavailability = new double[components.size()];
        List<RoughCycle> cycles = RoughCycle.of(model, Double.POSITIVE_INFINITY);
        Set<String> takeTurns = new HashSet<>();
        findTakingTurns(model.structure(), false, takeTurns);
        Map<Crew, Double> serviced = new HashMap<>();
        for (int c = 0; c < components.size(); c++) {
            double copies = structure.copies(c);
            crewOfService(components.get(c)).ifPresent(crew -> serviced.merge(crew, copies, Double::sum));
        }
        for (int c = 0; c < components.size(); c++) {
            Component component = components.get(c);
            RoughCycle cycle = cycles.get(c);
            unavailability[c] = cycle.unavailability();
            int turns = crewOfService(component)
                    .map(crew -> turns(crew, serviced.getOrDefault(crew, 0.0)))
                    .orElse(0);
            if (!takeTurns.contains(component.name()) && Double.isFinite(cycle.length())) {
                for (Stops stops : Stops.of(component, cycle, turns)) {
                    rhythms.add(new Rhythm(c, stops));
                }
            }
        }
    }

    /** Returns the warning that goes with a system's long-run figures, if it needs one. The horizon is 0 for none. */
    public static Optional<String> warning(SystemModel model, StructureFunction structure, double horizon) {
        boolean hasMemory = model.components().stream()
                .anyMatch(part -> part.preventive().isPresent() || !(part.life() instanceof Exponential));
        if (!hasMemory) {
            return Optional.empty();
        }
        return new InStep(model, structure)
                .warning(horizon, "its unavailability", 1 / FAR)
                .or(() -> warningOfOutput(model, horizon));
    }

    /** Stops that fall together can cost output although the system stays up. That they are fewer saves none. */
    private static Optional<String> warningOfOutput(SystemModel model, double horizon) {
        if (Double.isInfinite(model.demand())) {
            return Optional.empty();
        }
        SystemModel full = SystemModel.of(FullOutput.diagram(model.structure(), model.demand()));
        return StructureFunction.ifPossible(full)
                .flatMap(structure -> new InStep(full, structure).warning(horizon, "its time short of the demand", 0));
    }

    /** Returns whether a warning is this one. */
    public static boolean isWarning(String warning) {
        return warning.contains(WORDS);
    }

    private static Optional<Crew> crewOfService(Component component) {
        return component.preventive().filter(Preventive::usesCrew).flatMap(service -> component.crew());
    }

    private static int turns(Crew crew, double units) {
        return crew.size() == 1 && units > 1 ? -1 : (int) Math.ceil(units / crew.size()) - 1;
    }

    /** Members of a standby group of which one runs do not age together, unless they age as fast while dormant. */
    private static void findTakingTurns(Block block, boolean inTurns, Set<String> found) {
        if (block instanceof Group group) {
            boolean turns = group.required() == 1
                    && group.standby().filter(rule -> rule.dormantAgeing() < 1).isPresent();
            for (Block member : group.members()) {
                findTakingTurns(member, turns, found);
            }
        } else if (inTurns && block instanceof Component component) {
            found.add(component.name());
        }
    }

    /** Takes what the share of the time down is called, and the ratio below which it is worth a warning. */
    private Optional<String> warning(double horizon, String figure, double lowest) {
        List<Rhythm> free =
                rhythms.stream().filter(rhythm -> !rhythm.stops().isLocked()).toList();
        double[] periods =
                free.stream().mapToDouble(one -> one.stops().period()).sorted().toArray();
        if (periods.length == 0) {
            return Optional.empty();
        }
        List<Double> spans = new ArrayList<>();
        if (horizon > periods[0]) {
            spans.add(horizon);
        }
        // A slow rhythm shows only over a span of its own.
        for (double period : new double[] {periods[0], periods[periods.length - 1]}) {
            if (CYCLES_IN_A_LIFE * period > horizon && !spans.contains(CYCLES_IN_A_LIFE * period)) {
                spans.add(CYCLES_IN_A_LIFE * period);
            }
        }
        for (double span : spans) {
            double ratio = ratio(span);
            if (ratio > FAR || ratio < lowest) {
                return Optional.of(describe(free, figure, span, span == horizon, ratio));
            }
        }
        return Optional.empty();
    }

    private String describe(List<Rhythm> free, String figure, double span, boolean isHorizon, double ratio) {
        List<String> names = free.stream()
                .map(rhythm -> components.get(rhythm.component()).name())
                .distinct()
                .toList();
        double factor = Math.max(ratio, 1 / ratio);
        return String.format(
                Locale.ROOT,
                "The units of %s start new together and their stops %s: %s %s is %s %s. Go by the mean figures over a horizon.",
                Words.list(names, Words::quote),
                WORDS,
                isHorizon ? "over the horizon" : "up to time " + Words.brief(span),
                figure,
                factor > 1000
                        ? "over 1,000 times"
                        : String.format(Locale.ROOT, factor < 3 ? "roughly %.1f times" : "roughly %.0f times", factor),
                ratio > 1 ? "higher" : "lower");
    }

    /** Returns the mean unavailability over a span, divided by that with the down time spread evenly. */
    private double ratio(double span) {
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
                .filter(rhythm -> rhythm.stops().period() * MOST_EVALUATIONS * CYCLES_IN_A_LIFE > span)
                .forEach(rhythm -> next.add(Edge.opening(rhythm, 0)));
        int evaluations = Math.min(MOST_EVALUATIONS, 10 + MOST_WORK / components.size());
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
