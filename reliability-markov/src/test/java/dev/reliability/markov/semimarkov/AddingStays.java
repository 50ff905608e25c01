package dev.reliability.markov.semimarkov;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.distribution.Gamma;
import dev.reliability.core.distribution.TruncatedNormal;
import dev.reliability.core.distribution.Uniform;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.core.semimarkov.State;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A process whose stays have sums in closed form, so that its figures are sums over its paths. Each stay is a whole
 * number of hours on average, and scatters by so many independent units of one law.
 */
record AddingStays(Law law, double unit, List<Stay> stays) {
    /** A state, with the probability of each next one. */
    record Stay(boolean up, int hours, int units, Map<Integer, Double> next) {}

    enum Law {
        /** The unit is a standard deviation. */
        NORMAL,
        /** The unit is a width, and a stay has at most one. */
        UNIFORM,
        /** The unit is a scale, and each hour of a stay that is not fixed is one unit. */
        GAMMA
    }

    private record Arrival(int hours, int units, int state) {}

    SemiMarkovModel model() {
        List<State> states = new ArrayList<>();
        Set<String> up = new HashSet<>();
        for (Stay stay : stays) {
            State.Stay state = State.stay("s" + states.size(), time(stay));
            for (Map.Entry<Integer, Double> next : new TreeMap<>(stay.next()).entrySet()) {
                state = state.next("s" + next.getKey(), next.getValue());
            }
            states.add(state);
            if (stay.up()) {
                up.add(state.name());
            }
        }
        return SemiMarkovModel.of(states, up);
    }

    private Distribution time(Stay stay) {
        if (stay.units() == 0) {
            return Fixed.at(stay.hours());
        }
        return switch (law) {
            case NORMAL -> TruncatedNormal.ofMuAndSigma(stay.hours(), unit * Math.sqrt(stay.units()));
            case UNIFORM -> Uniform.between(stay.hours() - unit / 2, stay.hours() + unit / 2);
            case GAMMA -> Gamma.ofShapeAndScale(stay.hours() / unit, unit);
        };
    }

    /** The first state must be up, here and below. */
    double unavailability(double time) {
        return sum(time, false, (from, to) -> down(to) - down(from), (hours, units) -> cdf(hours, units, time));
    }

    double outages(double time) {
        return sum(time, false, (from, to) -> down(to) * (1 - down(from)), (hours, units) -> cdf(hours, units, time));
    }

    double unreliability(double time) {
        return sum(time, true, (from, to) -> down(to), (hours, units) -> cdf(hours, units, time));
    }

    double meanUnavailability(double time) {
        return sum(
                time, false, (from, to) -> down(to) - down(from), (hours, units) -> since(hours, units, time) / time);
    }

    private double down(int state) {
        return stays.get(state).up() ? 0 : 1;
    }

    private double sum(
            double time,
            boolean untilDown,
            ToDoubleBiFunction<Integer, Integer> reward,
            ToDoubleBiFunction<Integer, Integer> ofSum) {
        NavigableMap<Arrival, Double> open = new TreeMap<>(Comparator.comparingInt(Arrival::hours)
                .thenComparingInt(Arrival::units)
                .thenComparingInt(Arrival::state));
        open.put(new Arrival(0, 0, 0), 1.0);
        BigDecimal sum = BigDecimal.ZERO;
        while (!open.isEmpty()) {
            Map.Entry<Arrival, Double> first = Objects.requireNonNull(open.pollFirstEntry());
            Arrival from = first.getKey();
            Stay stay = stays.get(from.state());
            int hours = from.hours() + stay.hours();
            int units = from.units() + (law == Law.GAMMA && stay.units() > 0 ? stay.hours() : stay.units());
            if (first.getValue() < 1e-19 || cdf(hours, units, time) < 1e-18) {
                continue;
            }
            for (Map.Entry<Integer, Double> next : stay.next().entrySet()) {
                double chance = first.getValue() * next.getValue();
                double earned = chance * reward.applyAsDouble(from.state(), next.getKey());
                sum = sum.add(BigDecimal.valueOf(earned * ofSum.applyAsDouble(hours, units)));
                if (!untilDown || down(next.getKey()) == 0) {
                    open.merge(new Arrival(hours, units, next.getKey()), chance, Double::sum);
                }
            }
        }
        return sum.doubleValue();
    }

    private double cdf(int hours, int units, double time) {
        if (units == 0) {
            return hours <= time ? 1 : 0;
        }
        return switch (law) {
            case NORMAL -> new NormalDistribution(null, hours, unit * Math.sqrt(units)).cumulativeProbability(time);
            case UNIFORM -> irwinHall(units, units, (time - hours) / unit + units / 2.0);
            case GAMMA -> Gamma.ofShapeAndScale(units / unit, unit).cdf(time - hours + units);
        };
    }

    /** Returns the integral of the distribution function. */
    private double since(int hours, int units, double time) {
        double cdf = cdf(hours, units, time);
        if (cdf == 0 || cdf == 1) {
            return cdf * (time - hours);
        }
        return switch (law) {
            case NORMAL ->
                (time - hours) * cdf
                        + unit
                                * unit
                                * units
                                * new NormalDistribution(null, hours, unit * Math.sqrt(units)).density(time);
            case UNIFORM -> unit * irwinHall(units, units + 1, (time - hours) / unit + units / 2.0);
            case GAMMA ->
                (time - hours + units) * cdf
                        - units * Gamma.ofShapeAndScale(units / unit + 1, unit).cdf(time - hours + units);
        };
    }

    /** Returns Σ (−1)^k·C(n, k)·(x − k)^p / p! over k below x, which for p = n is the law of a sum of n uniforms. */
    private static double irwinHall(int n, int power, double x) {
        if (x >= n) {
            return 1;
        }
        BigDecimal sum = BigDecimal.ZERO;
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k < x; k++) {
            BigDecimal term =
                    BigDecimal.valueOf(x).subtract(BigDecimal.valueOf(k)).pow(power);
            sum = sum.add(term.multiply(new BigDecimal(binomial)));
            binomial = binomial.multiply(BigInteger.valueOf(k - n)).divide(BigInteger.valueOf(k + 1));
        }
        for (int i = 2; i <= power; i++) {
            sum = sum.divide(BigDecimal.valueOf(i), MathContext.DECIMAL128);
        }
        return sum.doubleValue();
    }
}
