package dev.reliability.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The result of work that is long enough for a plain clock, the best of its times, and what its thread allocated. */
record Timed(double value, double seconds, double bytes) {
    static Timed best(int runs, DoubleSupplier work) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Timed best = new Timed(0, Double.POSITIVE_INFINITY, 0);
        for (int run = 0; run < runs; run++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            double value = work.getAsDouble();
            Timed timed = new Timed(value, (System.nanoTime() - start) / 1e9, (double)
                    (threads.getCurrentThreadAllocatedBytes() - allocated));
            best = timed.seconds < best.seconds ? timed : best;
        }
        return best;
    }

    /** Runs the works in turn, so that all see the machine's quiet moments. */
    static List<Timed> bestInTurn(int runs, List<DoubleSupplier> works) {
        List<Timed> best =
                new ArrayList<>(works.stream().map(work -> best(1, work)).toList());
        for (int run = works.size(); run < runs * works.size(); run++) {
            int index = run % works.size();
            Timed timed = best(1, works.get(index));
            if (timed.seconds < best.get(index).seconds) {
                best.set(index, timed);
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
