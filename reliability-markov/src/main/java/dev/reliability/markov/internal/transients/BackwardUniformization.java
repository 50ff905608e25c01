package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The probability of not yet having left a set, which is the reliability if that is the up states, by uniformization of
 * the backward equations: from all starts at once. The hazard of any later step lies between the least and the greatest
 * hazard over the starts; once those meet, the rest is a geometric decay with a proven error. A slow leak is thus never
 * mistaken for a steady state.
 */
final class BackwardUniformization {
    private static final int CHECK_EVERY = 50;

    private final int size;
    private final double rate;
    private final StepMatrix matrix;

    // For each start: the chance of being inside after this many steps, and of leaving at the next.
    private double[] staying;
    private double[] leaving;
    private double[] spare;

    // From state 0, after each step so far: the probabilities of being inside, and of having left.
    private final DoubleStream.Builder inside = DoubleStream.builder();
    private final DoubleStream.Builder outside = DoubleStream.builder();

    /** Takes a chain whose last state is the outside. */
    private BackwardUniformization(RateMatrix rates) {
        size = rates.size() - 1;
        double[] exits = rates.exitRates();
        rate = Uniformization.rateFor(exits);
        matrix = new StepMatrix(rates, exits, rate);
        staying = new double[size + 1];
        Arrays.fill(staying, 0, size, 1);
        leaving = Arrays.stream(rates.ratesInto(state -> state == size))
                .map(out -> out / rate)
                .toArray();
        spare = new double[size + 1];
    }

    /** Returns the chances of being inside and outside at each time, from state 0, unless it takes too many steps. */
    static Optional<TransientSolution> run(RateMatrix rates, double[] times, StepLimit allowed) {
        return new BackwardUniformization(rates).run(times, allowed);
    }

    private Optional<TransientSolution> run(double[] times, StepLimit allowed) {
        double steps = rate * Arrays.stream(times).max().orElse(0);
        double leftSoFar = 0;
        double hazard = 0;
        Accuracy accuracy = Accuracy.exact(Method.UNIFORMIZATION);
        for (long step = 0; ; step++) {
            inside.add(staying[0]);
            outside.add(leftSoFar);
            if (step > PoissonWeights.span(steps) || staying[0] == 0) {
                break;
            }
            if (!allowed.allows((double) step)) {
                return Optional.empty();
            }
            if (step % CHECK_EVERY == 0) {
                hazard = leaving[0] / staying[0];
                double spread = hazardSpread(hazard);
                // The error grows with the cumulative hazard, until the survival underflows at about exp(−700).
                double error = spread * Math.max(1, Math.min(700, hazard * steps));
                if (error <= Accuracy.REQUIRED / 2 || spread <= 1e-13) {
                    accuracy = new Accuracy(Method.UNIFORMIZATION, Estimate.Uncertainty.PROVEN_BOUND, error);
                    break;
                }
                allowed.report(step, error / (Accuracy.REQUIRED / 2));
            }
            leftSoFar += leaving[0];
            advance();
        }
        double[] insideAfter = inside.build().toArray();
        double[] outsideAfter = outside.build().toArray();
        double finalHazard = hazard;
        double[][] atTimes = Arrays.stream(times)
                .mapToObj(t -> mix(rate * t, insideAfter, outsideAfter, finalHazard))
                .toArray(double[][]::new);
        return Optional.of(new TransientSolution(atTimes, new StateVector(new double[0], accuracy)));
    }

    /** Returns the largest relative distance of the hazard from any start to this one. */
    private double hazardSpread(double hazard) {
        double spread = 0;
        for (int state = 0; state < size; state++) {
            if (staying[state] > Accuracy.NEGLIGIBLE) {
                spread = Math.max(spread, Math.abs(leaving[state] / staying[state] - hazard));
            }
        }
        return hazard > 0 ? spread / hazard : 1;
    }

    private void advance() {
        double[] stayed = staying;
        double[] left = leaving;
        matrix.advance(stayed, spare);
        matrix.advance(left, stayed);
        staying = spare;
        leaving = stayed;
        spare = left;
    }

    /** Weighs the steps by their Poisson probabilities, with a constant hazard past the last one computed. */
    private static double[] mix(double steps, double[] inside, double[] outside, double hazard) {
        int last = inside.length - 1;
        double decay = Math.log1p(-hazard);
        if (last < new PoissonWeights(steps * (1 - hazard)).first) {
            // All counts that matter lie in the geometric tail, whose Poisson mixture has a closed form.
            double exponent = -steps * hazard - last * decay;
            return new double[] {inside[last] * Math.exp(exponent), outside[last] - inside[last] * Math.expm1(exponent)
            };
        }
        double[] sums = new double[2];
        for (PoissonWeights weights = new PoissonWeights(steps); !weights.isDone(); ) {
            int known = (int) Math.min(last, weights.count());
            double exponent = (weights.count() - known) * decay;
            double weight = weights.next();
            sums[0] += weight * inside[known] * Math.exp(exponent);
            sums[1] += weight * (outside[known] - inside[known] * Math.expm1(exponent));
        }
        StateVector.normalise(sums);
        return sums;
    }
}
