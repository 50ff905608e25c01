package dev.reliability.markov.internal.laplace;

import java.util.Arrays;
import java.util.Map;

/** A growing list of times, each with a mass. */
final class PointMasses {
    private double[] times = new double[16];
    private double[] masses = new double[16];
    private int count;

    /** Returns the atoms that come before an end. */
    static PointMasses before(double end, Map<Double, Double> atoms) {
        PointMasses points = new PointMasses();
        atoms.forEach((time, mass) -> points.add(time, time < end ? mass : 0));
        return points;
    }

    void add(double time, double mass) {
        if (mass == 0) {
            return;
        }
        if (count == times.length) {
            times = Arrays.copyOf(times, 2 * count);
            masses = Arrays.copyOf(masses, 2 * count);
        }
        times[count] = time;
        masses[count++] = mass;
    }

    int count() {
        return count;
    }

    double time(int index) {
        return times[index];
    }

    double mass(int index) {
        return masses[index];
    }
}
