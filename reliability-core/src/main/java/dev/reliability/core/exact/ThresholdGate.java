package dev.reliability.core.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * At least {@code required} of unlike members. It counts the members that are up or those that are down, whichever
 * settles the outcome sooner, so series and parallel blocks take linear time.
 */
record ThresholdGate(int required, int size) implements Gate {
    private boolean countsFailures() {
        return size - required + 1 < required;
    }

    private int decisive() {
        return Math.min(required, size - required + 1);
    }

    @Override
    public Chance combine(Chance[] inputs) {
        double[] counts = noneCounted();
        double reached = include(counts, inputs, 0, size);
        Chance chance = Chance.ofWeights(reached, Arrays.stream(counts).sum());
        return countsFailures() ? chance.reversed() : chance;
    }

    @Override
    public double[] sensitivities(Chance[] inputs) {
        double[] result = new double[size];
        leaveEachOut(noneCounted(), inputs, 0, size, result);
        return result;
    }

    private double[] noneCounted() {
        double[] counts = new double[decisive()];
        counts[0] = 1;
        return counts;
    }

    /** Halves the range, with {@code outside} as the distribution of the count over all other members. */
    private void leaveEachOut(double[] outside, Chance[] inputs, int from, int to, double[] result) {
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

    /** Adds members to the distribution of the count, and returns the probability that passed the decisive one. */
    private double include(double[] counts, Chance[] inputs, int from, int to) {
        double reached = 0;
        for (int i = from; i < to; i++) {
            double yes = countsFailures() ? inputs[i].down() : inputs[i].up();
            double no = countsFailures() ? inputs[i].up() : inputs[i].down();
            reached += counts[counts.length - 1] * yes;
            for (int count = counts.length - 1; count > 0; count--) {
                counts[count] = counts[count] * no + counts[count - 1] * yes;
            }
            counts[0] *= no;
        }
        return reached;
    }

    @Override
    public void cuts(int[] weights, int budget, Consumer<List<Integer>> sink) {
        // With the lightest members first, the next ones in line bound what any completion must weigh.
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
