package dev.reliability.core.exact;

import java.util.List;
import java.util.function.Consumer;

/** A monotone function of independent inputs, evaluated without subtraction. */
interface Gate {
    Chance combine(Chance[] inputs);

    /** Returns, for each input, the probability that the gate is up with one copy of it and down without. */
    double[] sensitivities(Chance[] inputs);

    /** Returns the probability that the gate is down although one copy of an input is up. */
    default double downDespite(Chance[] inputs, int input) {
        Chance[] forced = inputs.clone();
        forced[input] = Chance.UP;
        return combine(forced).down();
    }

    /** Returns how many independent copies each input stands for. */
    default int copies() {
        return 1;
    }

    /** Gives each minimal set of inputs that fails the gate, if the sum of its weights is within the budget. */
    void cuts(int[] weights, int budget, Consumer<List<Integer>> sink);
}
