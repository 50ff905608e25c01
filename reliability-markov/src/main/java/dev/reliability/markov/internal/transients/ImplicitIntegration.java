package dev.reliability.markov.internal.transients;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.resolvent.Resolvent;
import dev.reliability.markov.internal.resolvent.WorkMeter;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Follows a stiff chain in {@link LaguerreStep}s that lengthen as its fast modes die out, so that the work grows with
 * the logarithm of the time. The series has terms of both signs, so its error is marked as an estimate.
 */
final class ImplicitIntegration {
    /** It keeps about a hundred vectors. */
    static final int MOST_STATES = 250_000;

    /** With no rate or time above this, their products with probabilities stay within the range of a double. */
    static final double LARGEST_SCALE = 1e20;

    /** Uniformization takes this many jumps first, which leaves the probabilities smooth. */
    private static final double FIRST_JUMPS = 256;

    private static final int MOST_STEPS = 4000;

    /** With fewer steps left, shorter ones cost less than factors with much fill. */
    private static final int STEPS_WORTH_ELIMINATION = 20;

    /** The relative error of each of the first steps. Later ones get less, so that the sum stays small. */
    private static final double TOLERANCE = 2e-13;

    private static final int STEPS_AT_FULL_TOLERANCE = 40;

    // With no more terms than these, a step twice or four times as long is likely to converge.
    private static final int TERMS_TO_DOUBLE = 21;
    private static final int TERMS_TO_QUADRUPLE = 13;

    /** With so few terms hardly anything moves, and a far longer step is worth a try if that saves factors. */
    private static final int TERMS_TO_LEAP = 5;

    /** Probabilities are kept times this, so that the errors of the smallest do not underflow. */
    private static final double UNIT = 0x1p200;

    private final double[] times;
    private final double horizon;
    private final UnaryOperator<double[]> observe;
    private final double[][] atTimes;
    private final double[] slacks;

    /** The indices of the times that have not been reached, in order. */
    private final Queue<Integer> waiting;

    private double time;
    private double[] now;

    /** The time spent in each state, as a share of the horizon. */
    private final double[] spent;

    private double relativeError;
    private double slack;
    private double meanSlack;

    private ImplicitIntegration(Uniformization chain, double[] times, double horizon, UnaryOperator<double[]> observe) {
        this.times = times;
        this.horizon = horizon;
        this.observe = observe;
        // A power of two, as all steps are, so that the times add up exactly.
        time = Math.scalb(FIRST_JUMPS, -Math.getExponent(chain.rate));
        double[] start = TransientSolver.certain(chain.size(), 0);
        double[] early = Arrays.stream(times).map(t -> t <= time ? t : 0).toArray();
        TransientSolution first = chain.brief(start, early, Math.min(horizon, time), observe);
        atTimes = first.atTimes;
        slacks = new double[times.length];
        spent = scaled(first.mean.values, horizon > time ? time / horizon * UNIT : UNIT);
        now = scaled(chain.brief(start, new double[] {time}, 0, UnaryOperator.identity()).atTimes[0], UNIT);
        waiting = new ArrayDeque<>(IntStream.range(0, times.length)
                .filter(i -> times[i] > time)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .toList());
    }

    /**
     * Returns the solution from state 0, unless it takes more multiplications than allowed.
     *
     * @param mostSlack the probability that may be misplaced beyond the relative error
     */
    static Optional<TransientSolution> run(
            RateMatrix rates,
            double[] times,
            double horizon,
            UnaryOperator<double[]> observe,
            double mostSlack,
            WorkMeter meter) {
        meter.spend(3 * PoissonWeights.span(2 * FIRST_JUMPS) * StepLimit.workPerStep(rates));
        return new ImplicitIntegration(new Uniformization(rates), times, horizon, observe).run(rates, mostSlack, meter);
    }

    private Optional<TransientSolution> run(RateMatrix rates, double mostSlack, WorkMeter meter) {
        Resolvent resolvent = new Resolvent(rates, 4 * LaguerreStep.LENGTH / time, meter);
        double floor = mostSlack * UNIT / MOST_STEPS / now.length;
        // Steps that have to be shorter than this are no better than those of uniformization.
        double largestShift = 32 * resolvent.shift();
        // After a step has failed, its length is not tried again until the time has grown by a quarter.
        double heldUntil = 0;
        for (int steps = 1; !isDone(); steps++) {
            boolean tooSlow = steps > MOST_STEPS || meter.isSpent() || resolvent.shift() > largestShift;
            if (tooSlow || relativeError > 0.8 * Accuracy.REQUIRED) {
                return Optional.empty();
            }
            double tolerance = TOLERANCE * Math.min(1, (double) STEPS_AT_FULL_TOLERANCE / steps);
            Optional<LaguerreStep> step = LaguerreStep.of(resolvent, now, tolerance, floor);
            if (step.isEmpty()) {
                if (resolvent.hasStalled() && stepsToEnd(resolvent.shift()) > STEPS_WORTH_ELIMINATION) {
                    if (resolvent.eliminateInstead()) {
                        continue;
                    }
                    if (stepsToEnd(resolvent.shift()) > MOST_STEPS) {
                        return Optional.empty();
                    }
                }
                resolvent.shiftTo(2 * resolvent.shift());
                heldUntil = 1.25 * time;
                continue;
            }
            accept(step.get(), resolvent.shift());
            int terms = step.get().terms.size();
            meter.spend(4.0 * terms * now.length);
            if (terms <= TERMS_TO_DOUBLE && time >= heldUntil && !isDone()) {
                resolvent.shiftTo(resolvent.shift() / growth(terms, resolvent));
            }
        }
        StateVector.normalise(spent);
        Accuracy accuracy = new Accuracy(Method.INTEGRATION, Estimate.Uncertainty.ERROR_ESTIMATE, relativeError);
        return Optional.of(new TransientSolution(atTimes, slacks, new StateVector(spent, accuracy), meanSlack));
    }

    private static int growth(int terms, Resolvent resolvent) {
        if (terms <= TERMS_TO_LEAP && resolvent.isCostlyToShift()) {
            return 32;
        }
        return terms <= TERMS_TO_QUADRUPLE ? 4 : 2;
    }

    /** Returns how many steps are left if they get no longer. */
    private double stepsToEnd(double shift) {
        return (Arrays.stream(times).reduce(horizon, Math::max) - time) * shift / LaguerreStep.LENGTH;
    }

    private boolean isDone() {
        return waiting.isEmpty() && time >= horizon;
    }

    private void accept(LaguerreStep step, double shift) {
        double end = time + LaguerreStep.LENGTH / shift;
        relativeError += step.relativeError;
        slack += step.slack / UNIT;
        if (reaches(end)) {
            List<double[]> observed = step.terms.stream().map(observe).toList();
            while (reaches(end)) {
                int index = waiting.remove();
                atTimes[index] = scaled(LaguerreStep.at((times[index] - time) * shift, observed), 1 / UNIT);
                slacks[index] = slack;
            }
        }
        if (time < horizon) {
            double[] integral = step.integralTo((Math.min(end, horizon) - time) * shift);
            Arrays.setAll(spent, state -> spent[state] + integral[state] / (shift * horizon));
            meanSlack = slack;
        }
        time = end;
        now = step.end;
    }

    private boolean reaches(double end) {
        return !waiting.isEmpty() && times[waiting.element()] <= end;
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
