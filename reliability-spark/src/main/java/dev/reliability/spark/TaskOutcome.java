package dev.reliability.spark;

import dev.reliability.core.NoAnswerException;
import dev.reliability.sim.internal.replication.RemoteExecutor.Job;
import dev.reliability.sim.internal.replication.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a task played, or why it has no answer: that is no failure for Spark to retry. It travels as bytes, which any
 * serialiser that the cluster is set to can carry without knowing our classes.
 */
record TaskOutcome(List<Tally> tallies, @Nullable RuntimeException refusal) implements Serializable {
    /** Plays some batches, on an executor. */
    static byte[] play(Job job, long first, int batches) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(attempt(job, first, batches));
        }
        return bytes.toByteArray();
    }

    private static TaskOutcome attempt(Job job, long first, int batches) {
        try {
            return new TaskOutcome(job.play(first, batches), null);
        } catch (NoAnswerException | IllegalArgumentException e) {
            return new TaskOutcome(List.of(), e);
        }
    }

    /** Returns a task's tallies on the driver, or raises its refusal. */
    static List<Tally> read(byte[] bytes) {
        TaskOutcome outcome;
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            outcome = (TaskOutcome) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("a task's result cannot be read; do the executors run this version?", e);
        }
        if (outcome.refusal != null) {
            throw outcome.refusal;
        }
        return outcome.tallies;
    }
}
