package dev.reliability.core.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A function with shared inputs, as a binary decision diagram. Node 0 is "down", 1 is "up", and the last the root. */
final class BddGate implements Gate {
    /** A test of one input; both branches are earlier nodes. */
    record Node(int input, int whenDown, int whenUp) {}

    private final List<Node> nodes;
    private final int root;

    // A node's input is critical when the node's up branch is up and its down branch is down. A second diagram holds
    // that event, at the node criticalAt[n] for node n. Subtracting the probabilities of the two branches instead would
    // lose the importance of a well backed-up component.
    private final List<Node> criticalNodes = new ArrayList<>(terminals());
    private final int[] criticalAt;

    /** Takes nodes that begin with {@link #terminals()}, and each input's place in the order of the tests. */
    BddGate(List<Node> nodes, int[] levels) {
        this.nodes = nodes;
        this.root = nodes.size() - 1;
        this.criticalAt = new int[nodes.size()];
        Map<Pair, Integer> known = new HashMap<>();
        for (int n = 2; n <= root; n++) {
            criticalAt[n] =
                    criticalNode(new Pair(nodes.get(n).whenUp(), nodes.get(n).whenDown()), levels, known);
        }
    }

    static List<Node> terminals() {
        return List.of(new Node(-1, 0, 0), new Node(-1, 1, 1));
    }

    /** The event that one node is up while another, which implies it, is down. */
    private record Pair(int better, int worse) {}

    /**
     * Returns the node of such an event in the second diagram, by Shannon expansion of both nodes on the earlier input.
     */
    private int criticalNode(Pair start, int[] levels, Map<Pair, Integer> known) {
        Deque<Pair> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Pair pair = open.pop();
            if (lookUp(pair, known) >= 0) {
                continue;
            }
            Node better = nodes.get(pair.better());
            Node worse = nodes.get(pair.worse());
            boolean betterFirst =
                    worse.input() < 0 || (better.input() >= 0 && levels[better.input()] <= levels[worse.input()]);
            int input = betterFirst ? better.input() : worse.input();
            Pair down = new Pair(
                    better.input() == input ? better.whenDown() : pair.better(),
                    worse.input() == input ? worse.whenDown() : pair.worse());
            Pair up = new Pair(
                    better.input() == input ? better.whenUp() : pair.better(),
                    worse.input() == input ? worse.whenUp() : pair.worse());
            if (lookUp(down, known) < 0 || lookUp(up, known) < 0) {
                List.of(pair, down, up).forEach(open::push);
            } else {
                BddBuilder.requireRoom(criticalNodes.size());
                criticalNodes.add(new Node(input, lookUp(down, known), lookUp(up, known)));
                known.put(pair, criticalNodes.size() - 1);
            }
        }
        return lookUp(start, known);
    }

    /** Returns the node of an event, or −1 if it is still to be made. */
    private static int lookUp(Pair pair, Map<Pair, Integer> known) {
        if (pair.better() == pair.worse()) {
            return 0;
        }
        return pair.better() == 1 && pair.worse() == 0 ? 1 : known.getOrDefault(pair, -1);
    }

    /** Returns, for every node, the probability of ending in the terminal. */
    private static double[] probabilities(List<Node> diagram, StateProbability[] inputs, int terminal) {
        double[] values = new double[diagram.size()];
        values[terminal] = 1;
        for (int n = 2; n < values.length; n++) {
            Node node = diagram.get(n);
            StateProbability input = inputs[node.input()];
            values[n] = input.up() * values[node.whenUp()] + input.down() * values[node.whenDown()];
        }
        return values;
    }

    @Override
    public StateProbability combine(StateProbability[] inputs) {
        return StateProbability.ofWeights(probabilities(nodes, inputs, 1)[root], probabilities(nodes, inputs, 0)[root]);
    }

    @Override
    public double[] birnbaum(StateProbability[] inputs) {
        // An input's importance sums, over its nodes, P(the node is reached) · P(the input is critical there).
        double[] critical = probabilities(criticalNodes, inputs, 1);
        double[] reached = new double[nodes.size()];
        double[] result = new double[inputs.length];
        reached[root] = 1;
        for (int n = root; n >= 2; n--) {
            Node node = nodes.get(n);
            result[node.input()] += reached[n] * critical[criticalAt[n]];
            reached[node.whenUp()] += reached[n] * inputs[node.input()].up();
            reached[node.whenDown()] += reached[n] * inputs[node.input()].down();
        }
        return result;
    }

    @Override
    public void minimalCutSets(int[] weights, int budget, Consumer<List<Integer>> sink) {
        // A node's minimal cut sets are those of its up branch, and its input joined to each set of its down branch
        // that does not fail the up branch by itself. "Down" has the empty set, and "up" has none.
        List<List<List<Integer>>> byNode = new ArrayList<>(List.of(List.of(List.of()), List.of()));
        long held = 0;
        for (Node node : nodes.subList(2, nodes.size())) {
            List<List<Integer>> cuts = new ArrayList<>(byNode.get(node.whenUp()));
            for (List<Integer> rest : byNode.get(node.whenDown())) {
                long weight = weights[node.input()]
                        + rest.stream().mapToLong(i -> weights[i]).sum();
                if (weight <= budget && survives(node.whenUp(), rest)) {
                    cuts.add(Stream.concat(Stream.of(node.input()), rest.stream())
                            .toList());
                    held += rest.size();
                }
            }
            held += cuts.size();
            CutSets.requireRoom(cuts.size(), held);
            byNode.add(cuts);
        }
        byNode.get(root).forEach(sink);
    }

    /** Returns whether a node is up when just these inputs have failed. */
    private boolean survives(int start, List<Integer> failed) {
        int n = start;
        while (n >= 2) {
            n = failed.contains(nodes.get(n).input())
                    ? nodes.get(n).whenDown()
                    : nodes.get(n).whenUp();
        }
        return n == 1;
    }
}
