package dev.reliability.sim.internal;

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

/**
 * Runs an experiment in blocks of replications and merges their tallies in block order. The blocks depend on the
 * experiment alone, so the result has the same bits however they were shared out.
 */
public final class Blocks {
    private static final double EVENTS_PER_BLOCK = 200_000;
    private static final int LARGEST_BLOCK = 2048;
    private static final int FEWEST_TO_STOP = 100;

    private final Experiment experiment;
    private final Settings settings;
    private final long replications;
    private final long size;
    private final Thread caller = Thread.currentThread();
    private final Queue<Experiment.Replicator> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean finished;
    private long nextLook = FEWEST_TO_STOP;
    private double precisionDone;

    private Blocks(Experiment experiment, Settings settings, long replications) {
        this.experiment = experiment;
        this.settings = settings;
        this.replications = replications;
        this.size = (long)
                Math.max(1, Math.min(LARGEST_BLOCK, EVENTS_PER_BLOCK / (experiment.events() + experiment.width())));
    }

    /**
     * Runs the replications. If the settings have a precision, it stops as soon as the {@code target} figure has it.
     */
    public static Tally run(
            Experiment experiment, Settings settings, long replications, Function<Tally, Estimate> target) {
        Blocks blocks = new Blocks(experiment, settings, replications);
        Executor given = settings.executor();
        if (given instanceof Farm farm) {
            return blocks.runOnFarm(farm, target);
        }
        if (given != null || settings.threads() == 1 || replications <= blocks.size) {
            return blocks.runOn(given != null ? given : task -> {}, target);
        }
        ExecutorService own = Executors.newFixedThreadPool(settings.threads() - 1, task -> {
            Thread thread = new Thread(task, "reliability-simulation");
            thread.setDaemon(true);
            return thread;
        });
        try {
            return blocks.runOn(own, target);
        } finally {
            own.shutdownNow();
        }
    }

    private Tally runOn(Executor executor, Function<Tally, Estimate> target) {
        Tally total = new Tally(experiment, 0);
        Deque<FutureTask<Tally>> pending = new ArrayDeque<>();
        try {
            for (long next = 0; total.count() < replications; ) {
                for (; next < replications && pending.size() < 4 * settings.threads(); next += size) {
                    long first = next;
                    pending.add(new FutureTask<>(() -> play(first)));
                    executor.execute(pending.getLast());
                }
                if (merged(total, await(pending), target)) {
                    break;
                }
            }
            return total;
        } finally {
            finished = true;
        }
    }

    private Tally runOnFarm(Farm farm, Function<Tally, Estimate> target) {
        Tally total = new Tally(experiment, 0);
        Farm.Order order = new Farm.Order(experiment, settings.seed(), size, replications);
        while (true) {
            checkpoint();
            for (Tally block : farm.play(order, total.count())) {
                if (merged(total, block, target)) {
                    return total;
                }
            }
        }
    }

    /** Adds the next block, and returns whether the run is complete. */
    private boolean merged(Tally total, Tally block, Function<Tally, Estimate> target) {
        total.merge(block);
        double done = (double) total.count() / replications;
        // Looking only as the count grows by a share keeps the intervals from costing more than the blocks.
        if (settings.precision() > 0 && total.count() >= nextLook) {
            precisionDone = Math.pow(settings.shortfall(target.apply(total)), -2);
            nextLook = total.count() + total.count() / 50;
        }
        done = Math.min(1, Math.max(done, precisionDone));
        settings.progress().accept(done);
        return done == 1;
    }

    /** The caller works too, so a busy or single-threaded executor cannot deadlock the run. */
    private static Tally await(Deque<FutureTask<Tally>> pending) {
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

    private Tally play(long first) {
        checkpoint();
        Experiment.Replicator replicator = idle.poll();
        if (replicator == null) {
            replicator = experiment.replicator(this::checkpoint);
        }
        Tally tally = Tally.of(experiment, replicator, settings.seed(), first, Math.min(replications, first + size));
        idle.add(replicator);
        return tally;
    }

    private void checkpoint() {
        if (finished || caller.isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
