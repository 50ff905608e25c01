package dev.reliability.spark;

import dev.reliability.sim.internal.replication.RemoteExecutor;
import dev.reliability.sim.internal.replication.Tally;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Plays batches in waves of tasks. The driver holds one wave's tallies, however many replications there are. */
record SparkExecutor(JavaSparkContext context) implements RemoteExecutor {
    private static final int MOST_BATCHES_PER_TASK = 200;
    private static final int TASKS_PER_CORE = 4;
    private static final long BYTES_PER_WAVE = 64_000_000;

    @Override
    public List<Tally> play(Job job, long first) {
        int tasks = TASKS_PER_CORE * context.defaultParallelism();
        long batches = batchesInWave(job, first, tasks);
        int perTask = (int) ((batches + tasks - 1) / tasks);
        List<Long> starts = LongStream.range(0, (batches + perTask - 1) / perTask)
                .mapToObj(task -> first + task * perTask * job.batchSize())
                .toList();
        JavaRDD<byte[]> outcomes =
                context.parallelize(starts, starts.size()).map(start -> TaskOutcome.play(job, start, perTask));
        return InterruptibleJob.collect(context, outcomes).stream()
                .flatMap(outcome -> TaskOutcome.read(outcome).stream())
                .toList();
    }

    /** Waves grow with the work done, so that a run to a precision never plays much more than it needs. */
    private static long batchesInWave(Job job, long first, int tasks) {
        long left = (job.replications() - first + job.batchSize() - 1) / job.batchSize();
        long grown = Math.min((long) tasks * MOST_BATCHES_PER_TASK, 3 * first / job.batchSize());
        long wanted = Math.max(10L * tasks, grown);
        long fitInMemory = BYTES_PER_WAVE / job.bytesPerBatch();
        return Math.max(1, Math.min(Math.min(left, wanted), fitInMemory));
    }
}
