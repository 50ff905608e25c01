package dev.reliability.markov.semimarkov;

import java.util.List;

/**
 * One path through a set of states.
 *
 * @param states the states in the order of their visits
 * @param probability the probability that a stay in the set takes just this path
 * @param meanTime the mean length of such a stay
 */
public record Trajectory(List<String> states, double probability, double meanTime) {
    /** Copies the list. */
    public Trajectory {
        states = List.copyOf(states);
    }
}
