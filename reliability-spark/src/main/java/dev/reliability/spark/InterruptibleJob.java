package dev.reliability.spark;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs a Spark job that ends when the thread that waits for it is interrupted. Spark alone would let it run on. */
final class InterruptibleJob {
    private static final String TAGS = "spark.job.tags";
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    private InterruptibleJob() {}

    /** The job is known by a tag of its own, so it stays in the user's job group and no other job is cancelled. */
    static <T> List<T> collect(JavaSparkContext context, JavaRDD<T> work) {
        String tag = "reliability-" + UUID.randomUUID();
        String usersTags = context.getLocalProperty(TAGS);
        String usersChoice = context.getLocalProperty(INTERRUPT_ON_CANCEL);
        try {
            context.addJobTag(tag);
            // A task is one long call, which only an interrupt stops.
            context.setInterruptOnCancel(true);
            return await(work);
        } catch (InterruptedException e) {
            try {
                if (!context.sc().isStopped()) {
                    context.cancelJobsWithTag(tag);
                }
            } finally {
                Thread.currentThread().interrupt();
            }
            throw new CancellationException("interrupted");
        } finally {
            context.setLocalProperty(TAGS, usersTags);
            context.setLocalProperty(INTERRUPT_ON_CANCEL, usersChoice);
        }
    }

    /** Scala raises the exception without declaring it. */
    private static <T> List<T> await(JavaRDD<T> work) throws InterruptedException {
        return work.collect();
    }
}
