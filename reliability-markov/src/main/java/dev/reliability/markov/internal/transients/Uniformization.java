package dev.reliability.markov.internal.transients;

import dev.reliability.core.Method;
import dev.reliability.markov.internal.chain.RateMatrix;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.internal.solution.StateVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Uniformization: p(t) = Σ Poisson(n; Λt)·p(0)·Pⁿ, with the steps P = I + Q/Λ, for all times in one pass. It stops
 * early only with a proof of {@link Settling}.
 */
final class Uniformization {
    /** Λ is a little above the fastest exit rate, so that the discrete chain is aperiodic. */
    private static final double HEADROOM = 1.02;

    private static final int CHECK_EVERY = 50;

    /** With fewer steps, solving for the long run would cost more than stopping early saves. */
    static final int STEPS_WORTH_A_LIMIT = 3000;

    /** The slack falls steadily to about this. Less is reached all at once, when the last state comes within its share. */
    private static final double LEAST_FORESEEABLE_SLACK = 1e-20;

    /** The uniformization rate Λ. */
    final double rate;

    private final StepMatrix matrix;

    Uniformization(RateMatrix rates) {
        double[] exits = rates.exitRates();
        rate = rateFor(exits);
        matrix = new StepMatrix(rates.transposed(), exits, rate);
    }

    int size() {
        return matrix.size();
    }

    static double rateFor(double[] exits) {
        return Math.max(1e-280, HEADROOM * Arrays.stream(exits).max().orElse(0));
    }

    /** The Poisson sum of one time, as far as it has got. */
    private static final class Mixture {
        final PoissonWeights weights;
        final double[] sum;
        double total;

        /** The weight of the steps for which the long run stands in. */
        double settled;

        Mixture(double steps, int width) {
            weights = new PoissonWeights(steps);
            sum = new double[width];
        }

        boolean wants(long step) {
            return step >= weights.first && !weights.isDone();
        }

        void add(double[] values, double weight, double factor) {
            total += weight;
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * factor * values[i];
            }
        }

        double settledShare() {
            return settled / total;
        }

        double[] result() {
            return Arrays.stream(sum).map(value -> value / total).toArray();
        }
    }

    /** Solves for times so short that the steps need no limit. */
    TransientSolution brief(double[] start, double[] times, double horizon, UnaryOperator<double[]> observe) {
        return run(start, times, horizon, observe, Optional::empty, StepLimit.of(Double.POSITIVE_INFINITY))
                .orElseThrow();
    }

    /**
     * Returns the solution from a start, unless it takes more steps than allowed.
     *
     * @param observe gives linear observations of a vector of probabilities
     * @param limit gives the long-run probabilities, if they can be had
     */
    Optional<TransientSolution> run(
            double[] start,
            double[] times,
            double horizon,
            UnaryOperator<double[]> observe,
            Supplier<Optional<Settling>> limit,
            StepLimit allowed) {
        double[] now = start.clone();
        double[] next = new double[size()];
        // The sum of the probabilities over all steps so far.
        double[] visited = new double[size()];

        int width = observe.apply(now).length;
        List<Mixture> points =
                Arrays.stream(times).mapToObj(t -> new Mixture(rate * t, width)).toList();
        Mixture mean = new Mixture(rate * horizon, now.length);
        // A time is active only during the steps that have weight for it, so that many times cost little more than one.
        Queue<Mixture> waiting = new ArrayDeque<>(points.stream()
                .sorted(Comparator.comparingDouble(point -> point.weights.first))
                .toList());
        List<Mixture> active = new ArrayList<>();
        double steps = rate * Arrays.stream(times).reduce(horizon, Math::max);
        Optional<Settling> longRun = steps > STEPS_WORTH_A_LIMIT ? limit.get() : Optional.empty();
        if (longRun.isEmpty() && !allowed.allows(steps)) {
            return Optional.empty();
        }
        Accuracy accuracy = Accuracy.exact(Method.UNIFORMIZATION);
        double slack = 0;
        for (long step = 0; !waiting.isEmpty() || !active.isEmpty() || !mean.weights.isDone(); step++) {
            if (!allowed.allows((double) step)) {
                return Optional.empty();
            }
            if (step % CHECK_EVERY == CHECK_EVERY - 1 && longRun.isPresent()) {
                Settling settling = longRun.get();
                double distance = settling.slack(now);
                if (distance <= settling.mostSlack()) {
                    double[] steady = settling.limit().values;
                    finish(points, mean, observe.apply(steady), steady, visited, step);
                    accuracy = settling.accuracy();
                    slack = distance;
                    break;
                }
                allowed.report(step, distance / Math.max(settling.mostSlack(), LEAST_FORESEEABLE_SLACK));
            }
            while (!waiting.isEmpty() && waiting.element().wants(step)) {
                active.add(waiting.remove());
            }
            if (!active.isEmpty()) {
                double[] observed = observe.apply(now);
                active.forEach(point -> point.add(observed, point.weights.next(), 1));
                active.removeIf(point -> point.weights.isDone());
            }
            if (!mean.weights.isDone()) {
                // Given n steps within the horizon, the n + 1 stays are equally long on average.
                for (int i = 0; i < now.length; i++) {
                    visited[i] += now[i];
                }
                if (mean.wants(step)) {
                    mean.add(visited, mean.weights.next(), 1.0 / (step + 1));
                }
            }
            matrix.advance(now, next);
            double[] swapped = now;
            now = next;
            next = swapped;
        }
        double ofLimit = slack;
        return Optional.of(new TransientSolution(
                points.stream().map(Mixture::result).toArray(double[][]::new),
                points.stream()
                        .mapToDouble(point -> ofLimit * point.settledShare())
                        .toArray(),
                new StateVector(mean.result(), accuracy),
                ofLimit * mean.settledShare()));
    }

    /**
     * Completes the sums with the long-run probabilities in place of all steps from {@code step} on. A sum that has not
     * begun gets all of its weight at once, since its Poisson weights may be too many to go through.
     */
    private static void finish(
            List<Mixture> points, Mixture mean, double[] observed, double[] limit, double[] visited, long step) {
        for (Mixture point : points) {
            double rest = point.total == 0 ? 1 : 0;
            while (point.total > 0 && !point.weights.isDone()) {
                rest += point.weights.next();
            }
            point.add(observed, rest, 1);
            point.settled = rest;
        }
        // With n steps in all, the mean is (visited + (n + 1 − step)·limit) / (n + 1). perStep sums weight / (n + 1).
        double rest = mean.total == 0 ? 1 : 0;
        double perStep = mean.total == 0 ? 1 / mean.weights.mean : 0;
        while (mean.total > 0 && !mean.weights.isDone()) {
            double weight = mean.weights.next();
            rest += weight;
            perStep += weight / mean.weights.count();
        }
        for (int i = 0; i < limit.length; i++) {
            mean.sum[i] += perStep * visited[i] + Math.max(0, rest - step * perStep) * limit[i];
        }
        mean.total += rest;
        mean.settled = rest;
    }
}
