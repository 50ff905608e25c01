package dev.reliability.markov.internal.laplace;

import dev.reliability.core.internal.numerics.Quadrature;
import dev.reliability.core.internal.numerics.Quadrature.Panel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where a density has detail at or above a frequency, and how much at most. Such detail lies in the panels that are too
 * narrow to be smooth at that frequency. Its amount is at most their mass, and at most what the hump of the density
 * that they belong to can add to the Fourier transform.
 */
final class FineDetail {
    /** A polynomial of degree 21 cannot follow a wave that turns by more radians than this across its panel. */
    static final double SMOOTH_ACROSS = 32;

    /** A change by less than this factor may be rounding, and starts no new hump. */
    private static final double WIGGLE = 1 + 1e-6;

    /** A point of the quadrature, which stands for a bar of a histogram. */
    private record Bar(double time, double width, double height, double panelWidth) {
        double mass() {
            return width * height;
        }

        boolean isFine(double frequency) {
            return panelWidth * frequency < SMOOTH_ACROSS;
        }
    }

    /** The stretches between the density's minima, each with its highest bar first. */
    private final List<List<Bar>> humps = new ArrayList<>();

    FineDetail(StayDensity density) {
        List<Bar> bars = new ArrayList<>();
        for (Panel panel : density.panels) {
            Quadrature.gaussPoints(
                    panel.from(),
                    panel.to(),
                    (time, width) -> bars.add(new Bar(time, width, density.at(time), panel.to() - panel.from())));
        }
        double peak = 0;
        double trough = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Bar bar : bars) {
            boolean afterGap = bar.time() - reached > bar.panelWidth();
            if (afterGap || (trough * WIGGLE < peak && bar.height() > trough * WIGGLE)) {
                humps.add(new ArrayList<>());
                peak = 0;
            }
            trough = bar.height() >= peak ? bar.height() : Math.min(trough, bar.height());
            peak = Math.max(peak, bar.height());
            reached = bar.time() + bar.width();
            humps.get(humps.size() - 1).add(bar);
        }
        humps.forEach(hump -> hump.sort(Comparator.comparingDouble(Bar::height).reversed()));
    }

    /** Returns the detail at or above an angular frequency. */
    PointMasses above(double frequency) {
        PointMasses detail = new PointMasses();
        for (List<Bar> hump : humps) {
            List<Bar> fine = hump.stream().filter(bar -> bar.isFine(frequency)).toList();
            double mass = fine.stream().mapToDouble(Bar::mass).sum();
            if (mass > 0) {
                double share = Math.min(1, mostAmplitude(hump, frequency) / mass);
                fine.forEach(bar -> detail.add(bar.time(), share * bar.mass()));
            }
        }
        return detail;
    }

    /**
     * Bounds the modulus of a hump's Fourier transform at all frequencies from ω up. The hump is a stack of uniform
     * layers, and one of length L has 2·|sin(ωL / 2)| / ω for each unit of height.
     */
    private static double mostAmplitude(List<Bar> hump, double frequency) {
        double amplitude = 0;
        double length = 0;
        for (int i = 0; i < hump.size(); i++) {
            length += hump.get(i).width();
            double below = i + 1 < hump.size() ? hump.get(i + 1).height() : 0;
            double ofLayer = 2 * Math.sin(Math.min(Math.PI, frequency * length) / 2) / frequency;
            amplitude += (hump.get(i).height() - below) * ofLayer;
        }
        return amplitude;
    }
}
