package dev.reliability.study.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The manual's table, in Markdown. "Warned" is a miss that came with a warning, or a figure left out with a reason. */
final class CalibrationTable {
    private static final String HEAD = """
            | Figures | Friendly models | Intervals | Covered | Hostile models | Intervals | Covered | Warned | Silent misses |
            |---|--:|--:|--:|--:|--:|--:|--:|--:|
            """;
    private static final Predicate<Outcome> COVERED = Outcome.COVERED::equals;
    private static final Predicate<Outcome> WARNED = Set.of(Outcome.WARNED, Outcome.DECLINED)::contains;

    private CalibrationTable() {}

    static String of(List<Case> friendly, List<Case> hostile, Function<Case, Runs> runs) {
        List<Pool> left = Pool.allOf(friendly);
        List<Pool> right = Pool.allOf(hostile);
        StringBuilder table = new StringBuilder(HEAD);
        for (int row = 0; row < left.size(); row++) {
            if (!left.get(row).figures().isEmpty() || !right.get(row).figures().isEmpty()) {
                table.append("| " + left.get(row).name() + " |")
                        .append(cells(left.get(row), runs, List.of(COVERED)))
                        .append(cells(right.get(row), runs, List.of(COVERED, WARNED, Outcome::isSilentMiss)))
                        .append('\n');
            }
        }
        return table.toString();
    }

    private static String cells(Pool pool, Function<Case, Runs> runs, List<Predicate<Outcome>> columns) {
        List<Outcome> outcomes = pool.allOutcomes(runs);
        if (outcomes.isEmpty()) {
            return " |".repeat(2 + columns.size());
        }
        return String.format(Locale.ROOT, " %d | %,d |", pool.figures().size(), outcomes.size())
                + columns.stream()
                        .map(column -> 100.0 * outcomes.stream().filter(column).count() / outcomes.size())
                        .map(percent -> String.format(Locale.ROOT, " %.1f %% |", percent))
                        .collect(Collectors.joining());
    }
}
