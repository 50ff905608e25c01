package dev.reliability.markov.internal;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import java.util.function.IntPredicate;

/**
 * The way from a start until a set of states is first left. Sending the chain back to its start at that moment makes
 * this a stationary problem, so one subtraction-free solver serves for both.
 */
public final class Passage {
    private Passage() {}

    /** Returns the expected time in each state. The start must be inside, and the set must surely be left. */
    public static Solution times(Rates rates, int start, IntPredicate inside) {
        Subchain part = Subchain.of(rates, start, inside, 1);
        Solution cycle = Stationary.of(part.rates);
        double restarts = cycle.values[part.states.length];
        if (restarts < 1e10 * Accuracy.NEGLIGIBLE) {
            throw new NoAnswerException("the mean time is above 1e280, which is beyond the range of the arithmetic");
        }
        double[] times = new double[rates.size()];
        for (int i = 0; i < part.states.length; i++) {
            times[part.states[i]] = cycle.values[i] / restarts;
        }
        return new Solution(times, cycle.accuracy.and(cycle.accuracy));
    }

    /** Returns the mean time until the set is left, which is infinite if that may never happen. */
    public static Estimate meanTime(Rates rates, int start, IntPredicate inside) {
        if (!inside.test(start)) {
            return Estimate.exact(0, Method.ELIMINATION);
        }
        Subchain part = Subchain.of(rates, start, inside, 0);
        boolean certain = part.leaks() && new Classes(part.rates, 0).entries.size() == 1;
        return certain
                ? times(rates, start, inside).sum(state -> true)
                : Estimate.exact(Double.POSITIVE_INFINITY, Method.ELIMINATION);
    }

    /** Returns the probability that each state is the first outside the set, which must surely be left. */
    public static Solution exits(Rates rates, int start, IntPredicate inside) {
        double[] exits = new double[rates.size()];
        if (!inside.test(start)) {
            exits[start] = 1;
            return new Solution(exits, Accuracy.exact(Method.ELIMINATION));
        }
        Solution times = times(rates, start, inside);
        for (int state = 0; state < exits.length; state++) {
            for (int entry = rates.starts[state]; entry < rates.starts[state + 1]; entry++) {
                exits[rates.others[entry]] +=
                        inside.test(rates.others[entry]) ? 0 : times.values[state] * rates.values[entry];
            }
        }
        Solution.normalise(exits);
        return new Solution(exits, times.accuracy);
    }
}
