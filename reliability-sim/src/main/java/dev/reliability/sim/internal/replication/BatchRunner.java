package dev.reliability.sim.internal.replication;

import dev.reliability.core.Estimate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Runs an experiment in batches of replications and merges their tallies in order. The batches depend on the experiment
 * alone, so the result has the same bits however they were shared out.
 */
public final class BatchRunner {
    private static final double EVENTS_PER_BATCH = 200_000;
    private static final int LARGEST_BATCH = 2048;
    private static final int FEWEST_FOR_PRECISION = 100;
    private static final int BATCHES_AHEAD_PER_THREAD = 4;

    private final Experiment experiment;
    private final RunSettings settings;
    private final long replications;
    private final long batchSize;
    private final Predicate<Tally> enough;
    private final Thread caller = Thread.currentThread();
    private final Queue<Experiment.Replicator> idleReplicators = new ConcurrentLinkedQueue<>();
    private volatile boolean finished;
    private long nextPrecisionCheck = FEWEST_FOR_PRECISION;
    private double progressToPrecision;

    private BatchRunner(Experiment experiment, RunSettings settings, long replications, Predicate<Tally> enough) {
        this.enough = enough;
        this.experiment = experiment;
        this.settings = settings;
        this.replications = replications;
        double workPerReplication = experiment.expectedEvents() + experiment.observationCount();
        this.batchSize = (long) Math.max(1, Math.min(LARGEST_BATCH, EVENTS_PER_BATCH / workPerReplication));
    }

    /**
     * Runs the replications. If the settings have a precision, it stops as soon as the {@code target} figure has it.
     */
    public static Tally run(
            Experiment experiment, RunSettings settings, long replications, Function<Tally, Estimate> target) {
        return run(experiment, settings, replications, target, tally -> false);
    }

    /** As the other form. A run of the default length also stops once its tally is precise {@code enough} for any use. */
    public static Tally run(
            Experiment experiment,
            RunSettings settings,
            long replications,
            Function<Tally, Estimate> target,
            Predicate<Tally> enough) {
        BatchRunner runner = new BatchRunner(experiment, settings, replications, enough);
        Executor given = settings.executor();
        if (given instanceof RemoteExecutor remote) {
            return runner.runRemotely(remote, target);
        }
        if (given != null || settings.threads() == 1 || replications <= runner.batchSize) {
            // Without an executor nobody takes the tasks, so the caller runs them all.
            return runner.runOn(given != null ? given : task -> {}, target);
        }
        ExecutorService own = Executors.newFixedThreadPool(settings.threads() - 1, task -> {
            Thread thread = new Thread(task, "reliability-simulation");
            thread.setDaemon(true);
            return thread;
        });
        try {
            return runner.runOn(own, target);
        } finally {
            own.shutdownNow();
        }
    }

    private Tally runOn(Executor executor, Function<Tally, Estimate> target) {
        Tally total = new Tally(experiment, 0);
        Deque<FutureTask<Tally>> pending = new ArrayDeque<>();
        try {
            for (long next = 0; total.count() < replications; ) {
                while (next < replications && pending.size() < BATCHES_AHEAD_PER_THREAD * settings.threads()) {
                    long first = next;
                    pending.add(new FutureTask<>(() -> playBatch(first)));
                    executor.execute(pending.getLast());
                    next += batchSize;
                }
                if (mergeAndCheckDone(total, awaitFirst(pending), target)) {
                    break;
                }
            }
            return total;
        } finally {
            finished = true;
        }
    }

    private Tally runRemotely(RemoteExecutor remote, Function<Tally, Estimate> target) {
        Tally total = new Tally(experiment, 0);
        RemoteExecutor.Job job = new RemoteExecutor.Job(experiment, settings.seed(), batchSize, replications);
        while (true) {
            checkpoint();
            for (Tally batch : remote.play(job, total.count())) {
                if (mergeAndCheckDone(total, batch, target)) {
                    return total;
                }
            }
        }
    }

    /** Adds the next batch, and returns whether the run is complete. */
    private boolean mergeAndCheckDone(Tally total, Tally batch, Function<Tally, Estimate> target) {
        total.merge(batch);
        double done = (double) total.count() / replications;
        // The precision is checked each time the count has grown by 2 %, since an interval can cost more than a batch.
        if (settings.precision() > 0 && total.count() >= nextPrecisionCheck) {
            // The half-width falls with the square root of the replications.
            progressToPrecision = Math.pow(settings.halfWidthOverTarget(target.apply(total)), -2);
            nextPrecisionCheck = total.count() + total.count() / 50;
        }
        done = settings.hasDefaultLength() && enough.test(total) ? 1 : Math.min(1, Math.max(done, progressToPrecision));
        settings.progress().accept(done);
        return done == 1;
    }

    /** The caller works too, so a busy or single-threaded executor cannot deadlock the run. */
    private static Tally awaitFirst(Deque<FutureTask<Tally>> pending) {
        for (FutureTask<Tally> task : pending) {
            if (pending.getFirst().isDone()) {
                break;
            }
            task.run();
        }
        return resultOf(pending.removeFirst());
    }

    /** Waits for some work, and raises what it raised. */
    public static <T> T resultOf(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    private Tally playBatch(long first) {
        checkpoint();
        Experiment.Replicator replicator = idleReplicators.poll();
        if (replicator == null) {
            replicator = experiment.replicator(this::checkpoint);
        }
        Tally tally =
                Tally.of(experiment, replicator, settings.seed(), first, Math.min(replications, first + batchSize));
        idleReplicators.add(replicator);
        return tally;
    }

    private void checkpoint() {
        if (finished || caller.isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
