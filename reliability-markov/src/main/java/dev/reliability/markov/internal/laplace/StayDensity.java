package dev.reliability.markov.internal.laplace;

import dev.reliability.core.Estimate;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.numerics.Quadrature;
import dev.reliability.core.internal.numerics.Quadrature.Panel;
import dev.reliability.markov.internal.kernel.HoldingTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The density of a holding time from 0 to an end, cut into panels on which it is smooth. They shrink towards each
 * breakpoint, so that the width of a panel is the scale of the finest detail near it.
 */
final class StayDensity {
    private static final double NEGLIGIBLE_MASS = 1e-30;
    private static final double LEAST_MISSED = 1e-12;

    /** The panels that hold any mass, in order. */
    final List<Panel> panels;

    /** The error of the mass of all of them. */
    final double error;

    private final HoldingTime stay;
    private final double[] breakpoints;
    private final double[] starts;

    // The integrals of f(u) and of u·f(u) up to the start of each panel.
    private final double[] massBefore;
    private final double[] momentBefore;

    /** Takes the highest angular frequency at which a breakpoint must still show as fine detail. */
    StayDensity(HoldingTime stay, double end, double frequency) {
        this.stay = stay;
        breakpoints = stay.breakpoints();
        List<Panel> all = stay.hasDensity()
                ? Quadrature.panels(stay::density, end, cuts(end, FineDetail.SMOOTH_ACROSS / (4 * frequency)))
                : List.of();
        panels = all.stream().filter(panel -> panel.value() > NEGLIGIBLE_MASS).toList();
        double known = all.stream().mapToDouble(this::errorOf).sum();
        if (stay.hasDensity()) {
            requireWholeMass(all, known, stay.massOfDensityUpTo(end));
        }
        error = known;
        starts = panels.stream().mapToDouble(Panel::from).toArray();
        massBefore = new double[starts.length];
        momentBefore = new double[starts.length];
        for (int i = 1; i < starts.length; i++) {
            Panel last = panels.get(i - 1);
            massBefore[i] = massBefore[i - 1] + last.value();
            momentBefore[i] = momentBefore[i - 1] + weighted(last.from(), last.to(), u -> u);
        }
    }

    /** A narrow peak can lie between all the points of a panel, and only the total then shows that it is missing. */
    private static void requireWholeMass(List<Panel> all, double error, Estimate whole) {
        double found = all.stream().mapToDouble(Panel::value).sum();
        if (Math.abs(found - whole.value()) > 10 * (error + whole.error()) + LEAST_MISSED) {
            throw new NoAnswerException("the density of a stay has a peak that is too narrow to be integrated");
        }
    }

    /** The quadrature's two rules can agree by chance, so the panel is also checked against its halves. */
    private double errorOf(Panel panel) {
        if (panel.value() <= NEGLIGIBLE_MASS) {
            return panel.value() + panel.error();
        }
        double middle = (panel.from() + panel.to()) / 2;
        double halves = weighted(panel.from(), middle, u -> 1) + weighted(middle, panel.to(), u -> 1);
        double missed = Math.max(panel.error(), Math.abs(halves - panel.value()));
        return 4 * missed + (hasPole(panel) ? 2 : 1e-15) * panel.value();
    }

    /** At a pole all rules miss much the same mass, so their difference is no measure of it. */
    private boolean hasPole(Panel panel) {
        double width = panel.to() - panel.from();
        return Arrays.binarySearch(breakpoints, panel.from()) >= 0
                && at(Math.nextUp(panel.from() + 1e-6 * width)) > 1.1 * at(panel.from() + width / 2);
    }

    private double[] cuts(double end, double narrowest) {
        DoubleStream.Builder cuts = DoubleStream.builder();
        Arrays.stream(stay.integrationCuts()).forEach(cuts);
        for (int i = 0; i < breakpoints.length && breakpoints[i] < end; i++) {
            double gapBefore = i == 0 ? 0 : breakpoints[i] - breakpoints[i - 1];
            double gapAfter = i + 1 < breakpoints.length ? breakpoints[i + 1] - breakpoints[i] : end;
            for (double distance = end / 2; distance > narrowest; distance /= 2) {
                if (2 * distance <= gapBefore) {
                    cuts.add(breakpoints[i] - distance);
                }
                if (2 * distance <= gapAfter) {
                    cuts.add(breakpoints[i] + distance);
                }
            }
        }
        return cuts.build().toArray();
    }

    double at(double time) {
        return stay.density(time);
    }

    /** Returns the density at a time, its integral up to that time, or the integral of that. */
    double integral(int integrations, double time) {
        if (integrations == 0) {
            return at(time);
        }
        int found = Arrays.binarySearch(starts, time);
        int panel = (found >= 0 ? found : -found - 1) - 1;
        if (panel < 0) {
            return 0;
        }
        double end = Math.min(time, panels.get(panel).to());
        return integrations == 1
                ? massBefore[panel] + weighted(starts[panel], end, u -> 1)
                : time * massBefore[panel] - momentBefore[panel] + weighted(starts[panel], end, u -> time - u);
    }

    /** Integrates the density times a factor within one panel, at whose ends it may have a pole. */
    private double weighted(double from, double to, DoubleUnaryOperator factor) {
        double[] sum = {0};
        Quadrature.gaussPoints(from, to, (u, weight) -> sum[0] += weight * at(u) * factor.applyAsDouble(u));
        return sum[0];
    }

    /** Returns point masses that integrate waves up to an angular frequency as the density does. */
    PointMasses upToFrequency(double frequency) {
        PointMasses points = new PointMasses();
        for (Panel panel : panels) {
            // Fifteen points integrate one and a half waves to full precision.
            double width = panel.to() - panel.from();
            int parts = (int) Math.max(1, Math.ceil(width * frequency / (3 * Math.PI)));
            for (int i = 0; i < parts; i++) {
                Quadrature.gaussPoints(
                        panel.from() + width * i / parts,
                        i + 1 == parts ? panel.to() : panel.from() + width * (i + 1) / parts,
                        (u, weight) -> points.add(u, weight * at(u)));
            }
        }
        return points;
    }
}
