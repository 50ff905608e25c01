package dev.reliability.benchmarks;

import dev.reliability.markov.Ctmc;

/**
 * The workstation cluster of Haverkort, Hermanns and Katoen (2000): two sides of n workstations, their two switches
 * and a backbone, with one repairer. A state packs the failed units of each group, and the group under repair.
 */
record Cluster(int n) {
    private static final int[] SHIFTS = {0, 10, 20, 21, 22};
    private static final int REPAIRER = 23;
    private static final double[] FAILURE_RATES = {1 / 500.0, 1 / 500.0, 1 / 4000.0, 1 / 4000.0, 1 / 5000.0};
    private static final double[] REPAIR_RATES = {2, 2, 0.25, 0.25, 0.125};

    private static int failed(int state, int group) {
        return (state >> SHIFTS[group]) & (group < 2 ? 1023 : 1);
    }

    static int failedWorkstations(int state) {
        return failed(state, 0) + failed(state, 1);
    }

    Ctmc<Integer> chain() {
        return Ctmc.explore(0, (state, next) -> {
            for (int group = 0; group < SHIFTS.length; group++) {
                int unit = 1 << SHIFTS[group];
                int job = (group + 1) << REPAIRER;
                next.rate(state + unit, ((group < 2 ? n : 1) - failed(state, group)) * FAILURE_RATES[group]);
                if ((state >> REPAIRER) == 0 && failed(state, group) > 0) {
                    next.rate(state + job, 10);
                } else if ((state >> REPAIRER) == group + 1) {
                    next.rate(state - job - unit, REPAIR_RATES[group]);
                }
            }
        });
    }

    boolean serves(int state, int needed) {
        int left = failed(state, 2) == 0 ? n - failed(state, 0) : 0;
        int right = failed(state, 3) == 0 ? n - failed(state, 1) : 0;
        return (failed(state, 4) == 0 ? left + right : Math.max(left, right)) >= needed;
    }

    boolean servesMinimum(int state) {
        return serves(state, 3 * n / 4);
    }
}
