package dev.reliability.core.internal.process;

import dev.reliability.core.Estimate;
import dev.reliability.core.Estimate.Uncertainty;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows how far the figures of a process with merged clocks are from those with exact carrying. */
public final class MergingError {
    private static final String APPROXIMATE = "Merging the carried clocks is an approximation.";
    private static final String FORGETFUL = "Clocks are carried round a loop, and merging remembers only the last state"
            + " of each, so its figures can be far off.";
    private static final int MOST_QUOTED = 4;

    /** A smaller relative difference would not show in the digits of the warning. */
    private static final double LEAST_QUOTED = 1e-5;

    /** One figure by both rules. */
    private record Pair(Measure measure, String qualifier, Estimate merged, Estimate exact) {
        double relativeGap() {
            double larger = Math.max(merged.value(), exact.value());
            return merged.value() == exact.value() ? 0 : 1 - Math.min(merged.value(), exact.value()) / larger;
        }

        boolean mayBeChance() {
            return Math.abs(merged.value() - exact.value())
                    < 3 * Math.hypot(merged.standardError(), exact.standardError());
        }

        String inWords() {
            return measure.key() + qualifier + " is " + number(exact) + ", not " + number(merged);
        }

        private static String number(Estimate figure) {
            String digits = Double.isFinite(figure.value()) ? Words.brief(figure.value()) : "infinity";
            return figure.uncertainty() == Uncertainty.CONFIDENCE_INTERVAL ? "about " + digits : digits;
        }
    }

    private MergingError() {}

    /** Returns the warning for figures that have not been compared. */
    static String warning(boolean roundALoop) {
        return (roundALoop ? FORGETFUL : APPROXIMATE)
                + " The intervals leave out that error; carry the clocks exactly to see it.";
    }

    /** Returns merged results whose warning says that exact carrying has no figures to compare them with. */
    public static Results unknown(Results merged) {
        Results.Builder all = Results.builder();
        merged.measures().forEach(measure -> all.putLike(merged, measure, merged.list(measure)));
        return withWarning(
                        all,
                        merged,
                        " Exact carrying gives no figures for this model, so the size of that error is unknown, and the intervals leave it out.")
                .build();
    }

    /** Copies all but the figures, with another end to the warning. */
    private static Results.Builder withWarning(Results.Builder figures, Results merged, String end) {
        merged.leftOut().forEach(figures::leaveOut);
        merged.notes().forEach(figures::note);
        merged.warnings()
                .forEach(warning ->
                        figures.warn(opening(warning).map(first -> first + end).orElse(warning)));
        return figures;
    }

    /** Returns whether any clock was merged on the way to some figures. */
    public static boolean affects(Results results) {
        return results.warnings().stream().anyMatch(warning -> opening(warning).isPresent());
    }

    private static Optional<String> opening(String warning) {
        return Stream.of(APPROXIMATE, FORGETFUL).filter(warning::startsWith).findFirst();
    }

    /** Returns a merged figure, with an interval that also holds the exact figure and its interval. */
    public static Estimate widened(Estimate merged, Estimate exact) {
        double lower = Math.min(merged.lower(), exact.lower());
        double upper = Math.max(merged.upper(), exact.upper());
        double rounding = Double.isFinite(merged.value()) ? 1e-14 * merged.value() : 0;
        if (lower >= merged.lower() - rounding && upper <= merged.upper() + rounding) {
            return merged;
        }
        boolean simulated = merged.uncertainty() == Uncertainty.CONFIDENCE_INTERVAL;
        Uncertainty meaning = simulated ? Uncertainty.CONFIDENCE_INTERVAL : Uncertainty.ERROR_ESTIMATE;
        return new Estimate(merged.value(), merged.method(), meaning, lower, upper, merged.standardError());
    }

    /** Returns merged results with their intervals widened, and with the largest differences in their warning. */
    public static Results shown(Results merged, Results exact) {
        if (exact.measures().isEmpty()) {
            return merged;
        }
        Results.Builder shown = Results.builder();
        List<Pair> pairs = new ArrayList<>();
        Set<Measure> unmatched = EnumSet.noneOf(Measure.class);
        for (Measure measure : merged.measures()) {
            Map<String, Estimate> counterparts = new LinkedHashMap<>();
            if (exact.measures().contains(measure)) {
                List<String> qualifiers = qualifiers(exact, measure);
                for (int i = 0; i < qualifiers.size(); i++) {
                    counterparts.put(qualifiers.get(i), exact.list(measure).get(i));
                }
            }
            List<Estimate> figures = new ArrayList<>();
            for (String qualifier : qualifiers(merged, measure)) {
                Estimate figure = merged.list(measure).get(figures.size());
                Estimate counterpart = counterparts.get(qualifier);
                if (counterpart == null) {
                    unmatched.add(measure);
                } else {
                    pairs.add(new Pair(measure, qualifier, figure, counterpart));
                }
                figures.add(counterpart == null ? figure : widened(figure, counterpart));
            }
            shown.putLike(merged, measure, figures);
        }
        withWarning(shown, merged, comparison(pairs, unmatched));
        exact.warnings().stream()
                .filter(warning -> !merged.warnings().contains(warning))
                .forEach(warning -> shown.warn("In the comparison with exact carrying: " + warning));
        return shown.build();
    }

    /** Returns what follows the measure's key in the name of each of its figures. */
    private static List<String> qualifiers(Results results, Measure measure) {
        return switch (measure.shape()) {
            case SINGLE -> List.of("");
            case BY_NAME ->
                results.byName(measure).keySet().stream()
                        .map(name -> " of " + name)
                        .toList();
            case CURVE ->
                results.curve(measure).times().stream()
                        .map(time -> " at " + Checks.text(time))
                        .toList();
            case LIST -> throw new IllegalArgumentException("a process has no " + measure.key());
        };
    }

    /** Single figures come first, since the far tail of a curve would otherwise crowd them out. */
    private static String comparison(List<Pair> pairs, Set<Measure> unmatched) {
        String largest = pairs.stream()
                .filter(pair -> pair.relativeGap() >= LEAST_QUOTED && !pair.mayBeChance())
                .sorted(Comparator.comparing((Pair pair) -> pair.measure().shape() != Measure.Shape.SINGLE)
                        .thenComparingDouble(pair -> -pair.relativeGap()))
                .limit(MOST_QUOTED)
                .map(pair -> Words.printable(pair.inWords()))
                .collect(Collectors.joining("; "));
        return (largest.isEmpty() ? "" : " With exact carrying, " + largest + ".")
                + " The intervals reach to the figures of exact carrying"
                + (unmatched.isEmpty() ? "." : ", except for " + Words.list(unmatched, Measure::key) + ".");
    }
}
