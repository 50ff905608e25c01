package dev.reliability.core.internal.logic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * At least {@code required} of unlike members, by building up the distribution of a count one member at a time. It
 * counts the members that are up or those that are down, whichever settles the outcome sooner, so series and parallel
 * blocks take linear time.
 */
record KOutOfNGate(int required, int size) implements Gate {
    private boolean countsFailures() {
        return size - required + 1 < required;
    }

    /** Returns the count that settles the outcome: k members up, or n − k + 1 down. */
    private int decisive() {
        return Math.min(required, size - required + 1);
    }

    @Override
    public StateProbability combine(StateProbability[] inputs) {
        double[] counts = noneCounted();
        double reached = include(counts, inputs, 0, size);
        StateProbability settled =
                StateProbability.ofWeights(reached, Arrays.stream(counts).sum());
        return countsFailures() ? settled.reversed() : settled;
    }

    @Override
    public double[] birnbaum(StateProbability[] inputs) {
        double[] result = new double[size];
        leaveEachOut(noneCounted(), inputs, 0, size, result);
        return result;
    }

    /** Returns the probability of each count below the decisive one, before any member is included. */
    private double[] noneCounted() {
        double[] counts = new double[decisive()];
        counts[0] = 1;
        return counts;
    }

    /**
     * Finds for each member in a range the probability that the others fall one short of the decisive count, which
     * makes it critical. Halving the range takes n · log n inclusions in place of n².
     *
     * @param outside the distribution of the count over all members outside the range
     */
    private void leaveEachOut(double[] outside, StateProbability[] inputs, int from, int to, double[] result) {
        if (to - from == 1) {
            result[from] = outside[outside.length - 1];
            return;
        }
        int middle = (from + to) >>> 1;
        double[] withRight = outside.clone();
        include(withRight, inputs, middle, to);
        leaveEachOut(withRight, inputs, from, middle, result);
        include(outside, inputs, from, middle);
        leaveEachOut(outside, inputs, middle, to, result);
    }

    /** Adds a range of members to the distribution of the count, and returns the probability that became decisive. */
    private double include(double[] counts, StateProbability[] inputs, int from, int to) {
        double reached = 0;
        for (int i = from; i < to; i++) {
            double counted = countsFailures() ? inputs[i].down() : inputs[i].up();
            double uncounted = countsFailures() ? inputs[i].up() : inputs[i].down();
            reached += counts[counts.length - 1] * counted;
            for (int count = counts.length - 1; count > 0; count--) {
                counts[count] = counts[count] * uncounted + counts[count - 1] * counted;
            }
            counts[0] *= uncounted;
        }
        return reached;
    }

    @Override
    public void minimalCutSets(int[] weights, int budget, Consumer<List<Integer>> sink) {
        // Any n − k + 1 members form a cut set. They are chosen by backtracking, lightest first, so that the next ones
        // in line are the least that any completion can weigh.
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(i -> weights[i]))
                .toList();
        long[] before = new long[size + 1];
        for (int i = 0; i < size; i++) {
            before[i + 1] = before[i] + weights[order.get(i)];
        }
        int needed = size - required + 1;
        Deque<Integer> chosen = new ArrayDeque<>();
        long weight = 0;
        for (int next = 0; ; ) {
            int missing = needed - chosen.size();
            if (missing > 0 && next + missing <= size && weight + before[next + missing] - before[next] <= budget) {
                weight += weights[order.get(next)];
                chosen.addLast(next++);
                continue;
            }
            if (missing == 0) {
                sink.accept(chosen.stream().map(order::get).toList());
            }
            if (chosen.isEmpty()) {
                return;
            }
            next = chosen.removeLast();
            weight -= weights[order.get(next++)];
        }
    }
}
