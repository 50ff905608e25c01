package dev.reliability.core.internal.numerics;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.text.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive integration with an error estimate. Each panel is integrated by a 15-point Gauss-Legendre rule and checked
 * by a 21-point Clenshaw-Curtis rule, and the panels where the two differ most are halved. Commons Math's integrators
 * refine everywhere at once, which never resolves the poles, kinks and many time scales of life distributions.
 */
public final class Quadrature {
    private static final double TOLERANCE = 1e-13;
    private static final double WORST_ACCEPTED = 1e-7;
    private static final int MOST_SPLITS = 4000;
    private static final double INSET = 1e-14;
    private static final int CHECK_ORDER = 20;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(15);
    private static final double[] CHECK_NODES = new double[CHECK_ORDER + 1];
    private static final double[] CHECK_WEIGHTS = new double[CHECK_ORDER + 1];

    // The check is a Clenshaw-Curtis rule, which looks at a panel's ends, where Gauss rules would miss a steep step.
    static {
        for (int i = 0; i <= CHECK_ORDER; i++) {
            double angle = Math.PI * i / CHECK_ORDER;
            double weight = 1;
            for (int j = 2; j <= CHECK_ORDER; j += 2) {
                weight -= (j == CHECK_ORDER ? 1 : 2) * Math.cos(j * angle) / (j * j - 1);
            }
            CHECK_NODES[i] = Math.max(INSET, Math.min(1 - INSET, (1 - Math.cos(angle)) / 2));
            CHECK_WEIGHTS[i] = weight / CHECK_ORDER * (i % CHECK_ORDER == 0 ? 0.5 : 1);
        }
    }

    /** A part of the range, with its integral and the error of that. */
    public record Panel(double from, double to, double value, double error) {}

    private Quadrature() {}

    /** Applies one 15-point Gauss rule, for a function that is smooth over the whole range. */
    public static double gauss(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
            sum += GAUSS.getWeight(i) * f.applyAsDouble(from + half * (1 + GAUSS.getPoint(i)));
        }
        return sum * half;
    }

    /**
     * Integrates a function. Over an infinite range it must be non-negative and fall off monotonically past the last
     * landmark; the result is infinite if it falls too slowly.
     *
     * @param landmarks the jumps, kinks and time scales of the function, at which the range is first cut
     * @throws NoAnswerException if the relative error stays above 1e-7
     */
    public static Estimate integrate(DoubleUnaryOperator f, double from, double to, double[] landmarks) {
        PriorityQueue<Panel> panels = cut(f, from, to, landmarks);
        double tail = Double.isFinite(to)
                ? 0
                : extend(f, panels.stream().mapToDouble(Panel::to).max().orElse(from), panels);
        if (tail == Double.POSITIVE_INFINITY) {
            return Estimate.approximate(tail, Method.QUADRATURE, 0);
        }
        refine(f, panels);
        double value = tail + sum(panels, Panel::value);
        return Estimate.approximate(
                value, Method.QUADRATURE, acceptedError(panels) + 1e-15 * Math.abs(value) + 1e-11 * tail);
    }

    /**
     * Cuts the range from 0 to a finite end into panels, on each of which a function is as smooth as a polynomial of
     * degree 21. They are in order.
     *
     * @throws NoAnswerException if the relative error of their sum stays above 1e-7
     */
    public static List<Panel> panels(DoubleUnaryOperator f, double to, double[] landmarks) {
        PriorityQueue<Panel> panels = cut(f, 0, to, landmarks);
        refine(f, panels);
        acceptedError(panels);
        return panels.stream().sorted(Comparator.comparingDouble(Panel::from)).toList();
    }

    /** Gives the points and the weights of the 15-point Gauss rule over a range, in order. */
    public static void gaussPoints(double from, double to, BiConsumer<Double, Double> sink) {
        double half = (to - from) / 2;
        for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
            sink.accept(inside(from, to, from + half * (1 + GAUSS.getPoint(i))), half * GAUSS.getWeight(i));
        }
    }

    /** Returns the error of all panels, and refuses one that is too large or NaN. */
    private static double acceptedError(Collection<Panel> panels) {
        double error = sum(panels, Panel::error);
        if (!(error <= WORST_ACCEPTED * sum(panels, p -> Math.abs(p.value())) + Double.MIN_NORMAL)) {
            throw new NoAnswerException("an integral did not converge: it came to " + sum(panels, Panel::value)
                    + " with an error of " + error);
        }
        return error;
    }

    private static PriorityQueue<Panel> cut(DoubleUnaryOperator f, double from, double to, double[] landmarks) {
        PriorityQueue<Panel> panels =
                new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
        double edge = from;
        for (double cut : DoubleStream.concat(Arrays.stream(landmarks), DoubleStream.of(to))
                .filter(x -> x > from && x <= to && Double.isFinite(x))
                .sorted()
                .toArray()) {
            // No panel spans more than a factor of 16, so that every time scale gets nodes.
            while (edge < cut) {
                double next = edge > 0 ? Math.min(cut, 16 * edge) : cut;
                panels.add(panel(f, edge, next));
                edge = next;
            }
        }
        return panels;
    }

    /**
     * Moves a node off the ends of its panel, where the function may have a pole or already the value beyond a jump.
     */
    private static double inside(double from, double to, double x) {
        return Math.max(Math.nextUp(from), Math.min(Math.nextDown(to), x));
    }

    /**
     * Halves the worst panels until the error is within the tolerance. They go in batches, since each sum takes a pass
     * over all.
     */
    private static void refine(DoubleUnaryOperator f, PriorityQueue<Panel> panels) {
        List<Panel> unsplittable = new ArrayList<>();
        for (int split = 0; split < MOST_SPLITS && !panels.isEmpty(); ) {
            if (sum(panels, Panel::error) <= TOLERANCE * sum(panels, p -> Math.abs(p.value()))) {
                break;
            }
            for (int batch = panels.size() / 16; batch >= 0 && !panels.isEmpty(); batch--, split++) {
                Panel worst = panels.remove();
                double middle = worst.from() + (worst.to() - worst.from()) / 2;
                if (worst.to() - worst.from() < 16 * Math.ulp(worst.to())) {
                    unsplittable.add(worst);
                } else {
                    panels.add(panel(f, worst.from(), middle));
                    panels.add(panel(f, middle, worst.to()));
                }
            }
        }
        panels.addAll(unsplittable);
    }

    /**
     * Adds panels of doubling width towards infinity, and returns the integral beyond the last. That is 0 once the
     * panels are negligible. Those of a power-law tail never are, but form a geometric series, which is summed.
     */
    private static double extend(DoubleUnaryOperator f, double start, PriorityQueue<Panel> panels) {
        double total = sum(panels, Panel::value);
        double edge = start;
        double previous = 0;
        for (int step = 0; ; step++) {
            double next = edge > 0 ? 2 * edge : 1;
            Panel panel = panel(f, edge, next);
            panels.add(panel);
            total += panel.value();
            if (panel.value() <= 1e-18 * total && panel.value() <= previous) {
                return 0;
            }
            double ratio = panel.value() / previous;
            if (step == 200 || next > 1e300) {
                return ratio < 1 - 1e-9 ? panel.value() * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
            }
            previous = panel.value();
            edge = next;
        }
    }

    private static Panel panel(DoubleUnaryOperator f, double from, double to) {
        Checks.notInterrupted();
        DoubleUnaryOperator inside = x -> f.applyAsDouble(inside(from, to, x));
        double value = gauss(inside, from, to);
        double check = 0;
        for (int i = 0; i <= CHECK_ORDER; i++) {
            check += CHECK_WEIGHTS[i] * inside.applyAsDouble(from + (to - from) * CHECK_NODES[i]);
        }
        return new Panel(from, to, value, Math.abs(check * (to - from) - value));
    }

    private static double sum(Collection<Panel> panels, ToDoubleFunction<Panel> part) {
        return panels.stream().mapToDouble(part).sum();
    }
}
