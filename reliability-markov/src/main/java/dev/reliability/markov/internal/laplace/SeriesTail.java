package dev.reliability.markov.internal.laplace;

import java.util.List;

/**
 * Bounds what the terms beyond a Fourier series can add at its time t. The terms so far cannot tell: those of a nearly
 * periodic process vanish between its harmonics, and then come back.
 *
 * <p>A sum of stays is smooth at a frequency as soon as one of them is. So only the paths on which every stay takes a
 * fixed time or falls in the {@link FineDetail} of its density reach beyond the series, and only those that end near t
 * matter there. Their masses are all positive, so nothing cancels, and a short series gives their total under a
 * Gaussian window around t.
 */
final class SeriesTail {
    /** The window's series is shorter by this factor, which makes its standard deviation 22·t / terms. */
    private static final int COARSER = 8;

    /** From this share of the terms on, the filter takes away more than it leaves. */
    static final double FILTER_EDGE = 2.0 / 3;

    /** A rate is bounded from the detail up to this angular frequency, in units of 1 / t. */
    private static final double HIGHEST_FOR_RATE = 1e10;

    private final RenewalEquations equations;
    private final List<PointMasses> atoms;
    private final List<FineDetail> details;
    private final double time;

    SeriesTail(RenewalEquations equations, List<PointMasses> atoms, List<StayDensity> densities, double time) {
        this.equations = equations;
        this.atoms = atoms;
        this.details = densities.stream().map(FineDetail::new).toList();
        this.time = time;
    }

    /** Returns the highest angular frequency at which the bound looks at the densities. */
    static double highestFrequency(int mostTerms, Quantity quantity, double time) {
        return (quantity == Quantity.RATE ? 2 * HIGHEST_FOR_RATE : FILTER_EDGE * Math.PI * mostTerms) / time;
    }

    /** Returns the bound for a series of so many terms, or anything above {@code tooMuch} once that is passed. */
    double beyond(int terms, Quantity quantity, double tooMuch) {
        int windowTerms = terms / COARSER;
        double frequency = FILTER_EDGE * Math.PI * terms / time;
        double mass = massNearby(frequency, windowTerms);
        return switch (quantity) {
            // A step that is smoothed out is off by half its height at most.
            case TOTAL -> mass / 2;
            case MEAN_TOTAL -> mass / (frequency * time);
            case RATE -> {
                // The narrower a peak, the higher it is, so each octave adds its own share of ∫ mass dω / π.
                double rate = 0;
                for (; mass > 0 && frequency < HIGHEST_FOR_RATE / time && rate <= tooMuch; frequency *= 2) {
                    rate += mass * frequency / Math.PI;
                    mass = massNearby(2 * frequency, windowTerms);
                }
                yield rate + mass * frequency;
            }
        };
    }

    private double massNearby(double frequency, int terms) {
        List<LaplaceTransform> fixed = atoms.stream()
                .map(masses -> LaplaceTransform.of(masses, time, terms))
                .toList();
        List<LaplaceTransform> fine = details.stream()
                .map(detail -> LaplaceTransform.of(detail.above(frequency), time, terms))
                .toList();
        double sum = 0;
        double rounding = 0;
        double height = 0;
        for (int k = 0; k < terms; k++) {
            double weight = (k == 0 ? 0.5 : 1) * Math.exp(-37 * Math.pow((double) k / terms, 2));
            RenewalEquations.Solution paths = equations.solve(fixed, fine, k, false);
            sum += (k % 2 == 0 ? weight : -weight) * paths.real();
            rounding += 1e-15 * weight * (Math.abs(paths.real()) + Math.abs(paths.imaginary()));
            height += weight;
        }
        return Math.exp(LaplaceTransform.DAMPING / 2) * Math.max(0, Math.abs(sum) - rounding) / height;
    }
}
