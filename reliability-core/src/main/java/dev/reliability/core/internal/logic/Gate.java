package dev.reliability.core.internal.logic;

import java.util.List;
import java.util.function.Consumer;

/** A coherent structure function of independent inputs, evaluated without subtraction. */
interface Gate {
    /** Returns the probabilities that the gate is up and down, given those of its inputs. */
    StateProbability combine(StateProbability[] inputs);

    /**
     * Returns each input's Birnbaum importance: the probability that the gate is up with one copy of it and down
     * without.
     */
    double[] birnbaum(StateProbability[] inputs);

    /** Returns the probability that the gate is down, given that one copy of an input is up. */
    default double downGivenUp(StateProbability[] inputs, int input) {
        StateProbability[] forced = inputs.clone();
        forced[input] = StateProbability.UP;
        return combine(forced).down();
    }

    /** Returns how many independent copies each input stands for. */
    default int copies() {
        return 1;
    }

    /**
     * Finds the minimal sets of inputs whose failure fails the gate.
     *
     * @param weights the fewest units that must fail to fail each input
     * @param budget the greatest sum of weights that a set may have
     * @param sink takes each set, as the indices of its inputs
     */
    void minimalCutSets(int[] weights, int budget, Consumer<List<Integer>> sink);
}
