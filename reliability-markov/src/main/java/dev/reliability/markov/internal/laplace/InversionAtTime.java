package dev.reliability.markov.internal.laplace;

import dev.reliability.core.Estimate;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.internal.text.Checks;
import java.util.List;
import java.util.function.Function;

/** One figure at one time above 0: the length of its series, and the sum with all its errors. */
final class InversionAtTime {
    private static final int FEWEST_TERMS = 256;
    private static final int MOST_TERMS = 1 << 16;

    /** In complex multiplications, of which a term of a density's transform takes about 1,000. */
    private static final double MOST_WORK = 1e9;

    private static final double AIMED_ERROR = 3e-9;
    private static final double ACCEPTED_ERROR = 1e-6;

    private final RenewalEquations equations;
    private final Quantity quantity;
    private final double time;
    private final List<PointMasses> atoms;
    private final List<StayDensity> densities;
    private final SeriesTail tail;
    private final int mostTerms;
    private final RewardedKernel kernel;

    /** The transforms at s = 1 / 3t. Times e, that of a count is no less than the count by 3t. */
    private final RenewalEquations.Solution slow;

    private final boolean needsSeries;

    InversionAtTime(RewardedKernel kernel, Quantity quantity, double time) {
        this.kernel = kernel;
        this.quantity = quantity;
        this.time = time;
        equations = new RenewalEquations(kernel);
        atoms = kernel.links.stream()
                .map(link -> PointMasses.before(2 * time, link.atoms()))
                .toList();
        double frequency = SeriesTail.highestFrequency(MOST_TERMS, quantity, time);
        densities = kernel.links.stream()
                .map(link -> new StayDensity(link.stay(), 2 * time, frequency))
                .toList();
        tail = new SeriesTail(equations, atoms, densities, time);
        double workPerTerm = equations.work
                + densities.stream()
                        .mapToDouble(density -> density.panels.isEmpty() ? 50 : 1000)
                        .sum();
        mostTerms = Integer.highestOneBit((int) Math.max(FEWEST_TERMS, Math.min(MOST_TERMS, MOST_WORK / workPerTerm)));
        Function<PointMasses, LaplaceTransform> slowly = masses -> LaplaceTransform.atReal(masses, 1 / (3 * time));
        List<LaplaceTransform> ofAtoms = atoms.stream().map(slowly).toList();
        List<LaplaceTransform> ofDensities = densities.stream()
                .map(density -> density.upToFrequency(0))
                .map(slowly)
                .toList();
        slow = equations.solve(ofAtoms, ofDensities, 0, true);
        needsSeries = equations.solve(ofAtoms, ofDensities, 0, false).real() != 0;
    }

    /**
     * Returns the fewest terms that reach past all harmonics. It takes a small part of the work of summing them.
     *
     * @throws NoAnswerException if no series within the limits does
     */
    int termsNeeded() {
        double size = Math.max(1, quantity == Quantity.RATE ? 1 : Math.abs(slow.real()) / 3) * quantity.scale(time);
        for (int terms = FEWEST_TERMS; needsSeries; terms *= 2) {
            double allowed = size * (terms < mostTerms ? AIMED_ERROR : ACCEPTED_ERROR);
            if (tail.beyond(terms, quantity, allowed) <= allowed) {
                return terms;
            }
            if (terms == mostTerms) {
                throw new NoAnswerException(
                        "the stays are too regular for Laplace inversion to follow them to time " + Checks.text(time));
            }
        }
        return FEWEST_TERMS;
    }

    /** Returns the figure, from a series of at least so many terms. */
    Estimate value(int leastTerms) {
        Estimate simple = SimplePaths.reward(kernel, densities, quantity, time);
        double scale = quantity.scale(time);
        if (!needsSeries && simple.error() <= ACCEPTED_ERROR * Math.max(scale, Math.abs(simple.value()))) {
            return simple;
        }
        for (int terms = leastTerms; ; terms *= 2) {
            FourierSeries series = series(terms);
            double value = simple.value() + series.sum();
            double size = Math.max(scale, Math.abs(value));
            // More terms reduce none of these errors.
            double lostMass = slow.visits()
                    * densities.stream()
                            .mapToDouble(density -> density.error)
                            .max()
                            .orElse(0);
            double leastError = simple.error() + series.rounding() + aliasing(terms) + lostMass * size;
            double accepted = ACCEPTED_ERROR * size;
            double truncation = 2 * series.change() + tail.beyond(terms, quantity, accepted);
            boolean settled = truncation <= AIMED_ERROR * Math.abs(value) + 4 * leastError;
            boolean last = terms == mostTerms || !(leastError < accepted);
            if ((settled || last) && truncation + leastError < accepted) {
                return Estimate.approximate(value, Method.LAPLACE_INVERSION, truncation + leastError);
            }
            if (last) {
                throw new NoAnswerException("Laplace inversion did not reach 1e-6 at time " + Checks.text(time));
            }
        }
    }

    /** Aliasing brings in the value at 3t. A rate there may be a peak, as high as the series can follow. */
    private double aliasing(int terms) {
        double total = Math.E * Math.abs(slow.real());
        double later = quantity == Quantity.RATE ? Math.min(1, total) * SeriesTail.FILTER_EDGE * terms : total;
        return Math.exp(-LaplaceTransform.DAMPING) * quantity.scale(time) * (1 + later);
    }

    private FourierSeries series(int terms) {
        double frequency = Math.PI * terms / time;
        return FourierSeries.of(
                equations,
                atoms.stream()
                        .map(masses -> LaplaceTransform.of(masses, time, terms))
                        .toList(),
                densities.stream()
                        .map(density -> LaplaceTransform.of(density.upToFrequency(frequency), time, terms))
                        .toList(),
                quantity,
                time);
    }
}
