package dev.reliability.sim.internal;

import java.util.Arrays;

/**
 * Two experiments on the same random numbers. It observes the first {@code common} observations of the second minus
 * those of the first, and last whether any of them differed.
 *
 * @param baseline the experiment to subtract
 * @param alternative the experiment to subtract from
 * @param common how many observations mean the same in both
 */
public record Paired(Experiment baseline, Experiment alternative, int common) implements Experiment {
    @Override
    public int width() {
        return common + 1;
    }

    @Override
    public double events() {
        return baseline.events() + alternative.events();
    }

    @Override
    public Replicator replicator(Runnable checkpoint) {
        Replicator first = baseline.replicator(checkpoint);
        Replicator second = alternative.replicator(checkpoint);
        double[] before = new double[baseline.width()];
        double[] after = new double[alternative.width()];
        return (key, observations) -> {
            Arrays.fill(before, 0);
            Arrays.fill(after, 0);
            first.play(key, before);
            second.play(key, after);
            for (int i = 0; i < common; i++) {
                observations[i] = after[i] - before[i];
                if (observations[i] != 0) {
                    observations[common] = 1;
                }
            }
        };
    }
}
