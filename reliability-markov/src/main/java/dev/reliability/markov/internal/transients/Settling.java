package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;

/**
 * The proof that a chain has settled. Write |x − π| ≤ ε·π + e, with e ≥ 0 of total r. A step keeps π and the total of e,
 * so the probability of any set is within ε·π(set) + r of its limit for ever after.
 *
 * @param limit the long-run probabilities π
 * @param omitted the long-run probability of any states that are left out of the chain
 * @param mostSlack the r at which the chain counts as settled
 */
record Settling(StateVector limit, double omitted, double mostSlack) {
    /** Returns ε, which leaves room for the error of π itself. */
    private double share() {
        return Accuracy.REQUIRED / 20 + limit.accuracy.relativeError() / 4;
    }

    /** Returns r. */
    double slack(double[] probabilities) {
        double share = share();
        // States that are left out count twice: in the distance from π, and as missing from the π that is returned.
        double total = 2 * omitted;
        for (int state = 0; state < probabilities.length; state++) {
            double excess = Math.abs(probabilities[state] - limit.values[state]) - share * limit.values[state];
            total += excess <= 0 ? 0 : excess;
        }
        return total;
    }

    /** Returns the accuracy of the limit in place of all later steps, apart from r. */
    Accuracy accuracy() {
        Accuracy both =
                new Accuracy(Method.UNIFORMIZATION, Estimate.Uncertainty.PROVEN_BOUND, share()).and(limit.accuracy);
        return new Accuracy(Method.UNIFORMIZATION, both.uncertainty(), both.relativeError());
    }
}
