package dev.reliability.markov.line;

import dev.reliability.core.NoAnswerException;
import java.util.Arrays;

/**
 * The lumped chain of a line, built up cell by cell. A state lists the cells that are down in the order in which they
 * failed, and only the last is under repair. Its weight is the product of their ratios of failure to repair rate.
 */
final class Weights {
    private final int spares;

    /** The total weight of the states with k cells down. */
    private final double[] down;

    /** The weighted rate of a further failure from those states. */
    private final double[] failing;

    Weights(int spares) {
        this.spares = spares;
        down = new double[spares + 2];
        failing = new double[spares + 1];
        down[0] = 1;
    }

    Weights add(Cell cell) {
        // The new cell can take any of the k places in the order of failure.
        for (int k = spares + 1; k >= 0; k--) {
            if (k <= spares) {
                failing[k] += cell.failureRate() * down[k] + (k > 0 ? k * cell.downPerUp() * failing[k - 1] : 0);
            }
            down[k] += k > 0 ? k * cell.downPerUp() * down[k - 1] : 0;
        }
        if (!Double.isFinite(running() + stopped() + failing[spares])) {
            throw new NoAnswerException("the weights of the line's states are beyond the range of the arithmetic");
        }
        return this;
    }

    double running() {
        return Arrays.stream(down, 0, spares + 1).sum();
    }

    double stopped() {
        return down[spares + 1];
    }

    double stopping() {
        return failing[spares];
    }

    double availability() {
        return running() / (running() + stopped());
    }

    double unavailability() {
        return stopped() / (running() + stopped());
    }

    double availabilityWithoutSpare() {
        return 1 / (1 + down[1]);
    }

    /** Returns the availability that the spares add, from whichever side is small. */
    double gain() {
        return spares == 0
                ? 0
                : down[1] < 1
                        ? down[1] / (1 + down[1]) - unavailability()
                        : availability() - availabilityWithoutSpare();
    }
}
