package dev.reliability.spark;

import dev.reliability.core.NoAnswerException;
import dev.reliability.sim.internal.Farm;
import dev.reliability.sim.internal.Tally;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Plays blocks in waves of tasks. The driver holds one wave's tallies, however many replications there are. */
record SparkFarm(JavaSparkContext context) implements Farm {
    private static final int MOST_BLOCKS_PER_TASK = 200;
    private static final int TASKS_PER_CORE = 4;
    private static final long BYTES_PER_WAVE = 64_000_000;

    /** What a task played, or why it has no answer: that is no failure for Spark to retry. */
    private record Outcome(List<Tally> tallies, @Nullable RuntimeException refusal) implements Serializable {}

    @Override
    public List<Tally> play(Order order, long first) {
        long left = (order.end() - first + order.size() - 1) / order.size();
        int slots = TASKS_PER_CORE * context.defaultParallelism();
        // Waves grow with the work done, so a run to a precision never plays much more than it needs.
        long wanted = Math.max(10L * slots, Math.min((long) slots * MOST_BLOCKS_PER_TASK, 3 * first / order.size()));
        long blocks = Math.max(1, Math.min(Math.min(left, wanted), BYTES_PER_WAVE / order.bytesPerBlock()));
        int perTask = (int) ((blocks + slots - 1) / slots);
        List<Long> starts = LongStream.range(0, (blocks + perTask - 1) / perTask)
                .mapToObj(task -> first + task * perTask * order.size())
                .toList();
        List<Tally> tallies = new ArrayList<>();
        for (Outcome outcome : context.parallelize(starts, starts.size())
                .map(start -> attempt(order, start, perTask))
                .collect()) {
            RuntimeException refusal = outcome.refusal();
            if (refusal != null) {
                throw refusal;
            }
            tallies.addAll(outcome.tallies());
        }
        return tallies;
    }

    private static Outcome attempt(Order order, long first, int blocks) {
        try {
            return new Outcome(order.play(first, blocks), null);
        } catch (NoAnswerException | IllegalArgumentException e) {
            return new Outcome(List.of(), e);
        }
    }
}
