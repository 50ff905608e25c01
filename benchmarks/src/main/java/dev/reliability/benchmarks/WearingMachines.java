package dev.reliability.benchmarks;

import dev.reliability.markov.Ctmc;
import dev.reliability.markov.Probabilities;

/**
 * A stiff chain that has not settled after a year: four independent machines, of which three must work. Each wears
 * through its stages over years, or fails suddenly at 1e-6 per hour, and repairs take from seconds to days.
 *
 * @param stages the states of one machine, of which the last is down
 */
record WearingMachines(int stages) {
    static final double FASTEST_REPAIR = 1e3;

    private static final double[] WEAR_RATES = {1e-3, 5e-4, 3e-4, 2e-4};
    private static final double[] REPAIR_RATES = {FASTEST_REPAIR, 30, 1, 0.03};
    private static final double SUDDEN_RATE = 1e-6;

    Ctmc<Integer> chain() {
        return chain(0, WEAR_RATES.length);
    }

    /** Returns the chain of some of the machines. A state has a digit for each. */
    private Ctmc<Integer> chain(int from, int to) {
        return Ctmc.explore(0, (state, next) -> {
            for (int machine = from, unit = 1; machine < to; machine++, unit *= stages) {
                int stage = state / unit % stages;
                if (stage == stages - 1) {
                    next.rate(state - stage * unit, REPAIR_RATES[machine]);
                } else {
                    next.rate(state + unit, WEAR_RATES[machine]);
                    next.rate(state + (stages - 1 - stage) * unit, SUDDEN_RATE);
                }
            }
        });
    }

    boolean isUp(int state) {
        int down = 0;
        for (int rest = state; rest > 0; rest /= stages) {
            down += rest % stages == stages - 1 ? 1 : 0;
        }
        return down < 2;
    }

    /** Returns the probability that two or more are down, from the small chain of each machine. */
    double unavailability(double time) {
        double none = 1;
        double one = 0;
        double more = 0;
        for (int machine = 0; machine < WEAR_RATES.length; machine++) {
            double down = Probabilities.at(chain(machine, machine + 1), time)
                    .get(0)
                    .of(stages - 1)
                    .value();
            more += one * down;
            one = one * (1 - down) + none * down;
            none *= 1 - down;
        }
        return more;
    }
}
