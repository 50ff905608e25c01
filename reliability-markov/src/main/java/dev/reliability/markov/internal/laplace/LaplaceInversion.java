package dev.reliability.markov.internal.laplace;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.kernel.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The expected total of a reward on the transitions within a set of nodes, as a function of time. {@link SimplePaths}
 * adds up its jumps and kinks. The rest is inverted from its Laplace transform by a {@link FourierSeries}, which is long
 * enough once it has settled and its {@link SeriesTail} is small.
 */
public final class LaplaceInversion {
    private final RewardedKernel kernel;

    /** Takes the probability of beginning in each node, and the reward of a transition from one node to another. */
    public LaplaceInversion(
            Kernel whole, IntPredicate inside, double[] entry, ToDoubleBiFunction<Integer, Integer> reward) {
        kernel = new RewardedKernel(whole, inside, entry, reward);
    }

    /** Returns the expected totals from time 0 to some times. */
    public List<Estimate> totalsBy(double... times) {
        if (times.length == 1) {
            return List.of(times[0] == 0 ? totalAtStart() : invert(Quantity.TOTAL, times[0]));
        }
        // One time out of reach costs the whole curve, so find that out before summing any series.
        int[] terms = Arrays.stream(times)
                .mapToInt(time -> time == 0 ? 0 : new InversionAtTime(kernel, Quantity.TOTAL, time).termsNeeded())
                .toArray();
        return IntStream.range(0, times.length)
                .mapToObj(i -> times[i] == 0
                        ? totalAtStart()
                        : new InversionAtTime(kernel, Quantity.TOTAL, times[i]).value(terms[i]))
                .toList();
    }

    /** Returns the derivative of the total between its jumps, at a time above 0. */
    public Estimate rateAt(double time) {
        return invert(Quantity.RATE, time);
    }

    /** Returns the mean of the total from time 0 to a horizon above 0. */
    public Estimate meanTotalUpTo(double horizon) {
        return invert(Quantity.MEAN_TOTAL, horizon);
    }

    private Estimate totalAtStart() {
        return Estimate.exact(
                SimplePaths.reward(kernel, List.of(), Quantity.TOTAL, 0).value(), Method.LAPLACE_INVERSION);
    }

    private Estimate invert(Quantity quantity, double time) {
        InversionAtTime inversion = new InversionAtTime(kernel, quantity, time);
        return inversion.value(inversion.termsNeeded());
    }
}
