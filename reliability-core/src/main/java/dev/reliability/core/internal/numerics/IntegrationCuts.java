package dev.reliability.core.internal.numerics;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Mixture;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/** The times at which to cut an integral over distributions, so that no feature of any of them is missed. */
public final class IntegrationCuts {
    /** The quantiles to cut at, from the first failure in 1e12 to the last survivor in 1e17. */
    private static final double[] CUMULATIVE_HAZARDS = {1e-12, 1e-6, 1e-3, 0.1, 0.7, 3, 10, 40};

    private IntegrationCuts() {}

    /** Returns the breakpoints and some quantiles of the distributions, in order. */
    public static double[] of(Collection<? extends Distribution> distributions) {
        TreeSet<Double> cuts = new TreeSet<>();
        Set<Distribution> all = new LinkedHashSet<>();
        distributions.forEach(distribution -> addWithParts(distribution, all));
        for (Distribution distribution : all) {
            Arrays.stream(distribution.breakpoints()).forEach(cuts::add);
            double[] times = Arrays.stream(CUMULATIVE_HAZARDS)
                    .map(distribution::inverseCumulativeHazard)
                    .filter(t -> t > 1e-280 && t < 1e280)
                    .toArray();
            for (int i = 0; i < times.length; i++) {
                // A cut nearby serves as well, which keeps thousands of similar components cheap.
                double toPrevious = i > 0 ? times[i] - times[i - 1] : times[i];
                double toNext = i + 1 < times.length ? times[i + 1] - times[i] : times[i];
                double near = Math.min(toPrevious, toNext) / 4;
                if (cuts.subSet(times[i] - near, true, times[i] + near, true).isEmpty()) {
                    cuts.add(times[i]);
                }
            }
        }
        return cuts.stream().mapToDouble(t -> t).toArray();
    }

    /** A narrow part of a mixture can lie wholly between two quantiles of the whole. */
    private static void addWithParts(Distribution distribution, Set<Distribution> all) {
        if (all.add(distribution) && distribution instanceof Mixture mixture) {
            mixture.parts().forEach(part -> addWithParts(part, all));
        }
    }

    /** Returns whether any single time has a positive probability. */
    public static boolean hasAtoms(Distribution distribution) {
        return Arrays.stream(distribution.breakpoints()).anyMatch(t -> distribution.mass(t) > 0);
    }
}
