package dev.reliability.markov.internal.laplace;

import dev.reliability.core.internal.text.Checks;
import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The Laplace transform of point masses on [0, 2t) at the points s = (A / 2 + iπk) / t, for all k below a power of two
 * at once. Each mass is moved to the nearest point of a grid, with a Taylor series in its offset, so that each power of
 * the offset takes one fast Fourier transform.
 *
 * @param real the real parts, by k
 * @param imaginary the imaginary parts
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record LaplaceTransform(double[] real, double[] imaginary) {
    /** The damping A. The inversion aliases what lies beyond 2t with the weight exp(−A). */
    static final double DAMPING = 25;

    /** The terms of the Taylor series, whose argument is at most π/2. */
    private static final int POWERS = 18;

    /** Up to so many masses are quicker to sum one by one. */
    private static final int FEW_MASSES = 16;

    /** Returns the transform at one real point, as if it were the first of a series. */
    static LaplaceTransform atReal(PointMasses masses, double s) {
        double sum = 0;
        for (int i = 0; i < masses.count(); i++) {
            sum += masses.mass(i) * Math.exp(-s * masses.time(i));
        }
        return new LaplaceTransform(new double[] {sum}, new double[1]);
    }

    static LaplaceTransform of(PointMasses masses, double time, int terms) {
        Checks.notInterrupted();
        LaplaceTransform sum = new LaplaceTransform(new double[terms], new double[terms]);
        boolean few = masses.count() <= FEW_MASSES;
        double[][] binned = new double[few ? 0 : POWERS][2 * terms];
        for (int i = 0; i < masses.count(); i++) {
            double position = masses.time(i) / time * terms;
            int cell = (int) Math.rint(position);
            double term = masses.mass(i) * Math.exp(-DAMPING / 2 * masses.time(i) / time);
            if (few) {
                sum.addWave(term, cell, position - cell);
            }
            for (int power = 0; power < binned.length; power++) {
                binned[power][cell % (2 * terms)] += term;
                term *= (position - cell) / (power + 1);
            }
        }
        sum.addBinned(binned);
        return sum;
    }

    /** Whole turns are taken off the angle in integers, since the inversion would magnify their rounding. */
    private void addWave(double amplitude, long cell, double offset) {
        int terms = real.length;
        for (int k = 0; k < terms; k++) {
            double angle = Math.PI * ((cell * k + terms) % (2L * terms) - terms + offset * k) / terms;
            real[k] += amplitude * Math.cos(angle);
            imaginary[k] -= amplitude * Math.sin(angle);
        }
    }

    /** Applies Horner's rule in −i·angle, over the powers of the offsets. */
    private void addBinned(double[][] binned) {
        int terms = real.length;
        double[] sines = new double[binned.length == 0 ? 0 : 2 * terms];
        for (int power = binned.length - 1; power >= 0; power--) {
            Arrays.fill(sines, 0);
            double[][] wave = {binned[power], sines};
            FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < terms; k++) {
                double angle = Math.PI * k / terms;
                double before = real[k];
                real[k] = wave[0][k] + angle * imaginary[k];
                imaginary[k] = wave[1][k] - angle * before;
            }
        }
    }
}
