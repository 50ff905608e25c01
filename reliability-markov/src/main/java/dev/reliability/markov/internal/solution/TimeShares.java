package dev.reliability.markov.internal.solution;

import dev.reliability.core.Estimate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The share of some time that is spent in each state, as far as figures need it: in sums, with their errors. */
public interface TimeShares {
    /** Returns the sum over a set of states. */
    default Estimate sum(IntPredicate states) {
        return weighted(state -> states.test(state) ? 1 : 0);
    }

    /** Returns the sum with a weight of either sign for each state. */
    Estimate weighted(IntToDoubleFunction weights);
}
