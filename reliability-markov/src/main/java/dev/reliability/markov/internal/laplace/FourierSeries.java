package dev.reliability.markov.internal.laplace;

import dev.reliability.core.internal.text.Checks;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The Bromwich integral by the trapezoidal rule, Σ (−1)^k·exp(A / 2)·Re F(s) / t with the first term halved (Abate and
 * Whitt, 1992). An exponential filter, which falls to 1e-16 at the last term, damps the ringing.
 *
 * @param sum the filtered sum
 * @param change the amplitude of what half as many terms would miss; unlike their difference, it has no zeros by chance
 * @param rounding the error from rounding, which more terms do not reduce
 */
record FourierSeries(double sum, double change, double rounding) {
    static FourierSeries of(
            RenewalEquations equations,
            List<LaplaceTransform> atoms,
            List<LaplaceTransform> densities,
            Quantity quantity,
            double time) {
        int terms = atoms.get(0).real().length;
        double sum = 0;
        double magnitudes = 0;
        double sensitivities = 0;
        Complex change = Complex.ZERO;
        for (int k = 0; k < terms; k++) {
            Checks.notInterrupted();
            double sign = k % 2 == 0 ? 1 : -1;
            Complex factor =
                    new Complex(Math.exp(LaplaceTransform.DAMPING / 2) * (k == 0 ? 0.5 : sign) * quantity.scale(time));
            // Dividing by s·t in place of s takes care of the rule's factor 1 / t, and then of the mean's.
            for (int i = 0; i < quantity.integrations; i++) {
                factor = factor.divide(new Complex(LaplaceTransform.DAMPING / 2, Math.PI * k));
            }
            RenewalEquations.Solution paths = equations.solve(atoms, densities, k, true);
            Complex term = factor.multiply(new Complex(paths.real(), paths.imaginary()));
            double kept = filter((double) k / terms);
            sum += kept * term.getReal();
            change = change.add(term.multiply(kept - filter(2.0 * k / terms)));
            magnitudes += kept * term.abs();
            // The rounding of a link's transform counts once for each visit, and is independent from term to term.
            sensitivities += Math.pow(kept * paths.visits() * (factor.abs() + term.abs()), 2);
        }
        return new FourierSeries(sum, change.abs(), 4e-16 * magnitudes + 1e-15 * Math.sqrt(sensitivities));
    }

    private static double filter(double share) {
        return Math.exp(-37 * Math.pow(share, 10));
    }
}
