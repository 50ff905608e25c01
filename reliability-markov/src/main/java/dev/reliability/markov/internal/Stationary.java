package dev.reliability.markov.internal;

import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import java.util.Optional;

/** The stationary probabilities of an irreducible chain, by the first method that fits and can vouch for them. */
final class Stationary {
    private static final int ALWAYS_TRY_ELIMINATION = 20_000;
    private static final int NARROW_BAND = 30;
    private static final int MOST_TO_ORDER = 3_000_000;

    private Stationary() {}

    /** Takes states in breadth-first order. */
    static Solution of(Rates rates) {
        if (rates.size() == 1) {
            return new Solution(new double[] {1}, Accuracy.exact(Method.ELIMINATION));
        }
        boolean promising = rates.size() <= ALWAYS_TRY_ELIMINATION || isNarrow(rates);
        return (promising ? Elimination.stationary(rates, Elimination.USUAL_WORK) : Optional.<Solution>empty())
                .or(() -> GaussSeidel.stationary(new Balance(rates)))
                .or(() -> rates.size() <= MOST_TO_ORDER
                        ? Elimination.stationary(rates, Elimination.MOST_WORK)
                        : Optional.empty())
                .or(() -> Multilevel.stationary(new Balance(rates)))
                .orElseThrow(() -> new NoAnswerException("the chain of " + rates.size()
                        + " states is too large to eliminate, and iteration did not reach a relative error of 1e-10"));
    }

    /** Returns whether no transition leads far ahead in the order, as in a long, thin chain. */
    private static boolean isNarrow(Rates rates) {
        for (int state = 0; state < rates.size(); state++) {
            for (int entry = rates.starts[state]; entry < rates.starts[state + 1]; entry++) {
                if (rates.others[entry] - state > NARROW_BAND && rates.others[entry] != rates.size() - 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
