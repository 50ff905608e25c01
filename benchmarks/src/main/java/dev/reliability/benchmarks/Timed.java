package dev.reliability.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The result of work that is long enough for a plain clock, the best of its times, and what its thread allocated. */
record Timed(double value, double seconds, double bytes) {
    static Timed best(int runs, DoubleSupplier work) {
        return bestInTurn(runs, List.of(work)).get(0);
    }

    private static Timed once(DoubleSupplier work) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        double value = work.getAsDouble();
        return new Timed(value, (System.nanoTime() - start) / 1e9, (double)
                (threads.getCurrentThreadAllocatedBytes() - allocated));
    }

    /** Runs the works in turn, so that all see the machine's quiet moments. */
    static List<Timed> bestInTurn(int runs, List<DoubleSupplier> works) {
        List<Timed> best = new ArrayList<>(works.stream().map(Timed::once).toList());
        for (int run = 1; run < runs; run++) {
            for (int i = 0; i < works.size(); i++) {
                Timed timed = once(works.get(i));
                if (timed.seconds < best.get(i).seconds) {
                    best.set(i, timed);
                }
            }
        }
        return best;
    }

    /** A time counts only beside one that gave the same answer. */
    void requireSame(Timed other, double share) {
        if (!(Math.abs(value - other.value) <= share * value)) {
            throw new IllegalStateException("the answers differ: " + value + " and " + other.value);
        }
    }
}
