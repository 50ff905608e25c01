package dev.reliability.markov.internal.laplace;

import dev.reliability.core.NoAnswerException;
import dev.reliability.markov.internal.kernel.HoldingTime;
import dev.reliability.markov.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The kernel within a set of nodes, with a reward on each transition. Its nodes are numbered afresh. */
final class RewardedKernel {
    private static final int MOST_NODES = 400;

    /** A transition; it leads to −1 if it leaves the set. */
    record Link(int from, int to, double reward, HoldingTime stay, Map<Double, Double> atoms) {}

    final int size;
    final List<Link> links = new ArrayList<>();

    /** The probability of beginning in each node. */
    final double[] entry;

    /** Takes the set, the entry and the reward by the numbers that the nodes have in the whole kernel. */
    RewardedKernel(Kernel whole, IntPredicate inside, double[] entry, ToDoubleBiFunction<Integer, Integer> reward) {
        List<Integer> nodes =
                IntStream.range(0, whole.size()).filter(inside).boxed().toList();
        size = nodes.size();
        if (size > MOST_NODES) {
            throw new NoAnswerException("Laplace inversion takes up to " + MOST_NODES + " states");
        }
        this.entry = nodes.stream().mapToDouble(node -> entry[node]).toArray();
        for (int node : nodes) {
            for (Kernel.Edge edge : whole.edges(node)) {
                links.add(new Link(
                        nodes.indexOf(node),
                        nodes.indexOf(edge.to()),
                        reward.applyAsDouble(node, edge.to()),
                        edge.stay(),
                        edge.stay().atoms()));
            }
        }
    }
}
