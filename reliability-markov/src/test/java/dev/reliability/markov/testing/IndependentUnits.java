package dev.reliability.markov.testing;

import dev.reliability.markov.Ctmc;
import dev.reliability.markov.internal.chain.RateMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Units that fail and are repaired independently, so that any state has a closed form. Bit i is set if unit i is down. */
public record IndependentUnits(List<Double> failureRates, List<Double> repairRates) {
    /** Returns no units. */
    public static IndependentUnits none() {
        return new IndependentUnits(List.of(), List.of());
    }

    /** Returns these and more units, whose rates are each a factor times those of the one before. */
    public IndependentUnits and(int count, double failureRate, double repairRate, double factor) {
        List<Double> failures = new ArrayList<>(failureRates);
        List<Double> repairs = new ArrayList<>(repairRates);
        for (int unit = 0; unit < count; unit++) {
            failures.add(failureRate * Math.pow(factor, unit));
            repairs.add(repairRate * Math.pow(factor, unit));
        }
        return new IndependentUnits(failures, repairs);
    }

    public int states() {
        return 1 << failureRates.size();
    }

    private double rate(int state, int unit) {
        return ((state >> unit & 1) == 0 ? failureRates : repairRates).get(unit);
    }

    public Ctmc<Integer> chain() {
        return Ctmc.explore(0, (state, next) -> {
            for (int unit = 0; unit < failureRates.size(); unit++) {
                next.rate(state ^ (1 << unit), rate(state, unit));
            }
        });
    }

    /** Returns the rates, with each state numbered by its bits. */
    public RateMatrix matrix() {
        RateMatrix.Builder rates = new RateMatrix.Builder();
        for (int state = 0; state < states(); state++) {
            for (int unit = 0; unit < failureRates.size(); unit++) {
                rates.add(state ^ (1 << unit), rate(state, unit));
            }
            rates.endState();
        }
        return rates.build();
    }

    /** Returns the probability of each state at a time, which may be infinite, if all units start up. */
    public double[] at(double time) {
        return IntStream.range(0, states())
                .mapToDouble(state -> probability(state, time))
                .toArray();
    }

    private double probability(int state, double time) {
        double product = 1;
        for (int unit = 0; unit < failureRates.size(); unit++) {
            double failure = failureRates.get(unit);
            double sum = failure + repairRates.get(unit);
            product *= (state >> unit & 1) == 0
                    ? (repairRates.get(unit) + failure * Math.exp(-sum * time)) / sum
                    : -failure * Math.expm1(-sum * time) / sum;
        }
        return product;
    }

    /** Returns the probability that at least so many units are down at a time. */
    public double atLeastDown(int count, double time) {
        return IntStream.range(0, states())
                .filter(state -> Integer.bitCount(state) >= count)
                .mapToDouble(state -> probability(state, time))
                .sum();
    }

    /** Returns the share of a horizon for which one unit is down. */
    public double meanDown(int unit, double horizon) {
        double sum = failureRates.get(unit) + repairRates.get(unit);
        return failureRates.get(unit) / sum * (1 + Math.expm1(-sum * horizon) / (sum * horizon));
    }
}
