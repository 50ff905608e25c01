package dev.reliability.markov.internal;

import dev.reliability.core.Method;

/** Where any chain is in the long run: each closed class's stationary law, times the probability of ending there. */
public final class LongRun {
    private LongRun() {}

    /** Returns the probability of each state, from a start. */
    public static Solution of(Rates rates, int start) {
        if (start == 0 && Classes.isPlainlyOne(rates)) {
            return Stationary.of(rates);
        }
        Classes classes = new Classes(rates, start);
        double[] shares = {1};
        Accuracy ofShares = Accuracy.exact(Method.ELIMINATION);
        if (classes.entries.size() > 1) {
            Solution exits = Passage.exits(rates, start, state -> classes.classOf[state] == Classes.NONE);
            shares = new double[classes.entries.size()];
            for (int state = 0; state < rates.size(); state++) {
                if (classes.classOf[state] != Classes.NONE) {
                    shares[classes.classOf[state]] += exits.values[state];
                }
            }
            ofShares = exits.accuracy;
        }
        double[] probabilities = new double[rates.size()];
        int[] workspace = new int[rates.size()];
        Accuracy worst = ofShares;
        for (int c = 0; c < shares.length; c++) {
            Subchain part = Subchain.of(rates, classes.entries.get(c), state -> true, 0, workspace);
            Solution within = Stationary.of(part.rates);
            for (int i = 0; i < part.states.length; i++) {
                probabilities[part.states[i]] = shares[c] * within.values[i];
            }
            Accuracy accuracy = ofShares.and(within.accuracy);
            worst = accuracy.relativeError() > worst.relativeError() ? accuracy : worst;
        }
        return new Solution(probabilities, worst);
    }
}
