package dev.reliability.markov.internal.kernel;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Empirical;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.numerics.Quadrature;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * One entry of the semi-Markov kernel: the holding time in a node, on the event that one way out is taken. It is a
 * defective distribution, whose total is that way's probability. The way is taken if one clock wins the race, and then
 * with a branch probability.
 */
public final class HoldingTime {
    private final List<Distribution> clocks;
    private final int winner;
    private final double branchProbability;
    private final Lazy<double[]> integrationCuts;
    private final Map<Integer, Estimate> moments = new ConcurrentHashMap<>();

    HoldingTime(List<Distribution> clocks, int winner, double branchProbability) {
        this.clocks = clocks;
        this.winner = winner;
        this.branchProbability = branchProbability;
        this.integrationCuts = new Lazy<>(() -> IntegrationCuts.of(clocks));
    }

    /** Returns the times at which an integral of the density should be split. */
    public double[] integrationCuts() {
        return integrationCuts.get();
    }

    /** Returns the times at which the density may jump or have a kink or a pole, in order from 0. */
    public double[] breakpoints() {
        DoubleStream ofClocks = clocks.stream().flatMapToDouble(clock -> Arrays.stream(clock.breakpoints()));
        return DoubleStream.concat(DoubleStream.of(0), ofClocks)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns false if all the probability is in the atoms. */
    public boolean hasDensity() {
        Distribution clock = clocks.get(winner);
        return !(clock instanceof Fixed || clock instanceof Empirical);
    }

    /**
     * Returns the winner's density, times the probability that no other clock has fired and that the branch is taken.
     */
    public double density(double t) {
        double density = branchProbability * clocks.get(winner).density(t);
        for (int i = 0; i < clocks.size() && density > 0; i++) {
            density *= i == winner ? 1 : clocks.get(i).survival(t);
        }
        return density;
    }

    /** Returns the times that have a mass. A tie goes to the clock that comes first. */
    public Map<Double, Double> atoms() {
        Map<Double, Double> atoms = new TreeMap<>();
        for (double t : clocks.get(winner).breakpoints()) {
            double mass = branchProbability * clocks.get(winner).mass(t);
            for (int i = 0; i < clocks.size(); i++) {
                if (i != winner) {
                    double losesTie = i > winner ? clocks.get(i).mass(t) : 0;
                    mass *= clocks.get(i).survival(t) + losesTie;
                }
            }
            if (mass > 0) {
                atoms.put(t, mass);
            }
        }
        return atoms;
    }

    /** Returns the integral of the density up to a time, found without integrating it there. */
    public Estimate massOfDensityUpTo(double end) {
        boolean alone = clocks.size() == 1;
        double ofAtoms = atoms().entrySet().stream()
                .filter(atom -> !alone || atom.getKey() <= end)
                .mapToDouble(Map.Entry::getValue)
                .sum();
        if (alone) {
            return Estimate.approximate(
                    branchProbability * clocks.get(0).cdf(end) - ofAtoms, Method.CLOSED_FORM, 1e-14);
        }
        // The kernel has checked that the ways out of a race add up.
        Estimate later = Quadrature.integrate(this::density, end, Double.POSITIVE_INFINITY, integrationCuts());
        return moment(0).plus(later.negated()).plus(Estimate.approximate(-ofAtoms, Method.CLOSED_FORM, 1e-14));
    }

    /** Returns the integral of t^order, which for order 0 is the probability of this way out. */
    public Estimate moment(int order) {
        return moments.computeIfAbsent(order, this::integrate);
    }

    private Estimate integrate(int order) {
        Distribution only = clocks.get(0);
        if (clocks.size() == 1 && order <= 2 && only.mass(Double.POSITIVE_INFINITY) == 0) {
            double rawMoment = Math.pow(only.mean(), order) + (order == 2 ? only.variance() : 0);
            return Estimate.exact(branchProbability * rawMoment, Method.CLOSED_FORM);
        }
        double ofAtoms = atoms().entrySet().stream()
                .mapToDouble(atom -> atom.getValue() * Math.pow(atom.getKey(), order))
                .sum();
        DoubleUnaryOperator weighted = t -> {
            double density = density(t);
            return density == 0 ? 0 : density * Math.pow(t, order);
        };
        return Quadrature.integrate(weighted, 0, Double.POSITIVE_INFINITY, integrationCuts())
                .plus(Estimate.exact(ofAtoms, Method.CLOSED_FORM));
    }
}
