package dev.reliability.core.internal.process;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Phase merging (Mirzoyan, Kharchenko and Zamoryonov, 2025): rewrites a process so that no clock is carried. After
 * clock B has fired, a carried clock A becomes a fresh one with the law of A − B, given A &gt; B.
 */
final class PhaseMerging {
    private static final int MOST_NODES = 20_000;

    /** A state with the laws that its clocks have on one way into it. Each becomes a node. */
    private record Variant(int state, List<Distribution> times) {}

    private final ProcessGraph graph;

    /**
     * Whether clocks are carried round a loop. Residuals of residuals would then never end, so each residual is taken
     * from the laws that the two clocks have when new.
     */
    private final boolean forgets;

    private final Map<Variant, Integer> numbers = new HashMap<>();
    private final List<Variant> variants = new ArrayList<>();
    private final Map<List<Distribution>, Distribution> residuals = new HashMap<>();

    private PhaseMerging(ProcessGraph graph) {
        this.graph = graph;
        this.forgets = !graph.loop((node, exit) -> exit.carries()).isEmpty();
    }

    static ProcessGraph of(ProcessGraph graph) {
        PhaseMerging merging = new PhaseMerging(graph);
        List<ProcessGraph.Node> nodes = new ArrayList<>();
        merging.number(new Variant(0, graph.nodes().get(0).times()));
        // Merging a variant's exits can add further variants to the list.
        for (int i = 0; i < merging.variants.size(); i++) {
            Variant variant = merging.variants.get(i);
            ProcessGraph.Node node = graph.nodes().get(variant.state());
            nodes.add(new ProcessGraph.Node(
                    variant.state(),
                    node.up(),
                    variant.times(),
                    node.exits().stream()
                            .map(exit -> merging.merged(variant, exit))
                            .toList()));
        }
        List<String> warnings = graph.carries() ? List.of(MergingError.warning(merging.forgets)) : List.of();
        return new ProcessGraph(graph.names(), nodes, warnings);
    }

    private ProcessGraph.Exit merged(Variant from, ProcessGraph.Exit exit) {
        List<Distribution> before = forgets ? graph.nodes().get(from.state()).times() : from.times();
        List<Distribution> times = new ArrayList<>(graph.nodes().get(exit.to()).times());
        for (int clock = 0; clock < exit.sources().size(); clock++) {
            int source = exit.sources().get(clock);
            if (source >= 0) {
                times.set(
                        clock,
                        residuals.computeIfAbsent(
                                List.of(before.get(source), before.get(exit.clock())),
                                pair -> ResidualClock.of(pair.get(0), pair.get(1))));
            }
        }
        return new ProcessGraph.Exit(
                exit.clock(), exit.probability(), number(new Variant(exit.to(), times)), List.of());
    }

    private int number(Variant variant) {
        if (variants.size() > MOST_NODES) {
            throw new NoAnswerException("merging the carried clocks makes more than " + MOST_NODES + " states");
        }
        return numbers.computeIfAbsent(variant, added -> {
            variants.add(added);
            return variants.size() - 1;
        });
    }
}
