package dev.reliability.markov.internal.transients;

import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.resolvent.Resolvent;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import dev.reliability.markov.internal.solution.Accuracy;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The proof that a survival is negligible from some time on. The survival only falls, and an Erlang time of k stages of
 * rate σ is below its mean more often than not. So the survival at k/σ is at most twice that at the Erlang time, which
 * takes k products with the resolvent, however stiff the chain.
 */
final class Underflow {
    /** With this many stages, an exponential survival is found out once it is below about 1e-345. */
    private static final int STAGES = 2000;

    /** A survival that is known to be above this is not worth a try. */
    private static final double SUSPECT = 1e-18;

    /** What the iteration may add to the survival of a stage. */
    private static final double TOLERANCE = 1e-4;

    /** Probabilities are kept times this, so that what the resolvent flushes to 0 is far below negligible. */
    private static final double UNIT = 0x1p200;

    private Underflow() {}

    /** Returns the times at which a solution with slack cannot tell the survival from 0, in order. */
    static double[] suspects(double[] times, TransientSolution rough) {
        return IntStream.range(0, times.length)
                .filter(i -> rough.atTimes[i][0] < SUSPECT)
                .mapToDouble(i -> times[i])
                .sorted()
                .toArray();
    }

    /**
     * Returns a time from which the survival is negligible, or infinity if it finds none.
     *
     * @param rates a chain that starts in its first state and ends in its last
     * @param times the times to try, in order; they and the rates are within {@link ImplicitIntegration#LARGEST_SCALE}
     */
    static double time(RateMatrix rates, double[] times, WorkMeter meter) {
        double proven = Double.POSITIVE_INFINITY;
        for (int i = times.length - 1; i >= 0; i--) {
            if (times[i] < proven) {
                double found = before(rates, times[i], meter);
                proven = Math.min(proven, found);
                if (found > times[i] / 2) {
                    break;
                }
            }
        }
        return proven;
    }

    /** Returns the mean of the fewest stages that leave a negligible survival, or infinity if that is after the time. */
    private static double before(RateMatrix rates, double time, WorkMeter meter) {
        int size = rates.size();
        Resolvent resolvent = new Resolvent(rates, STAGES / time, meter);
        double[] scale = new double[size];
        Arrays.fill(scale, UNIT);
        if (!resolvent.measureAgainst(scale)) {
            return Double.POSITIVE_INFINITY;
        }
        double error = resolvent.isExact() ? 0 : TOLERANCE / size;
        double[] now = new double[size];
        now[0] = UNIT;
        double bound = 2;
        for (int stage = 1; stage < STAGES && !meter.isSpent(); stage++) {
            double[] next = new double[size];
            if (!resolvent.apply(now, next, error)) {
                break;
            }
            // Each state is rounded up by its error, and the total is scaled back to the unit.
            Arrays.setAll(next, state -> state == size - 1 ? 0 : Math.max(0, next[state]) + error * UNIT);
            double survived = Arrays.stream(next).sum() / UNIT;
            bound *= survived;
            if (bound <= Accuracy.NEGLIGIBLE) {
                return stage / resolvent.shift();
            }
            Arrays.setAll(now, state -> next[state] / survived);
            meter.spend(3.0 * size);
        }
        return Double.POSITIVE_INFINITY;
    }
}
