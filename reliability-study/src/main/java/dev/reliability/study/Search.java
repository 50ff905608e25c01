package dev.reliability.study;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nested searches along one parameter each. A choice that meets the constraints beats any that does not. */
final class Search {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    private static final double EFFORT = 0.05;
    private static final int MOST_TRIALS = 100_000;

    private record Score(Map<String, Double> choice, double shortfall, double value, boolean simulated) {
        boolean beats(Score other) {
            return shortfall != other.shortfall ? shortfall < other.shortfall : value < other.value;
        }
    }

    private final Function<Map<String, Double>, Study> design;
    private final Optimization.Limit objective;
    private final List<Optimization.Range> ranges;
    private final List<Optimization.Limit> limits;
    private final DoubleConsumer progress;
    private final Set<Measure> measures;
    private final Map<Map<String, Double>, Trial> trials = new LinkedHashMap<>();
    private final Set<String> reasons = new LinkedHashSet<>();

    Search(
            Function<Map<String, Double>, Study> design,
            Optimization.Limit objective,
            List<Optimization.Range> ranges,
            List<Optimization.Limit> limits,
            DoubleConsumer progress) {
        this.design = design;
        this.objective = objective;
        // With whole numbers outside, each of their combinations gets its own best continuous values.
        this.ranges = ranges.stream()
                .sorted(Comparator.comparing(range -> !range.whole()))
                .toList();
        this.limits = limits;
        this.progress = progress;
        measures = Stream.concat(Stream.of(objective), limits.stream())
                .map(limit -> limit.target().measure())
                .collect(Collectors.toSet());
    }

    Map<String, Double> best() {
        Score best = along(Map.of());
        if (best.shortfall() > 0) {
            throw new NoAnswerException(
                    Double.isInfinite(best.shortfall())
                            ? reasons.iterator().next()
                            : "no choice in the range meets the constraints; the nearest is "
                                    + Trial.describe(best.choice()) + ", with "
                                    + limits.stream()
                                            .map(limit -> limit.target() + " "
                                                    + (float) limit.target()
                                                            .in(trial(best.choice())
                                                                    .results())
                                                            .value())
                                            .collect(Collectors.joining(", ")));
        }
        return best.choice();
    }

    boolean isAllowed(Map<String, Double> choice) {
        return score(choice).shortfall() == 0;
    }

    List<Trial> trials() {
        return List.copyOf(trials.values()).stream()
                .map(trial -> score(trial.parameters()))
                .sorted(Comparator.comparingDouble(Score::shortfall).thenComparingDouble(Score::value))
                .map(score -> trial(score.choice()))
                .toList();
    }

    List<String> warnings() {
        return reasons.stream()
                .limit(1)
                .map(reason -> "Some choices were passed over: " + reason)
                .toList();
    }

    private Score along(Map<String, Double> fixed) {
        if (fixed.size() == ranges.size()) {
            return score(fixed);
        }
        Optimization.Range range = ranges.get(fixed.size());
        DoubleFunction<Score> at = value -> {
            Map<String, Double> more = new LinkedHashMap<>(fixed);
            more.put(range.name(), value);
            return along(more);
        };
        double[] grid = grid(range);
        int index = 0;
        Score best = at.apply(grid[0]);
        for (int i = 1; i < grid.length; i++) {
            Score next = at.apply(grid[i]);
            index = next.beats(best) ? i : index;
            best = next.beats(best) ? next : best;
            if (fixed.isEmpty()) {
                progress.accept((i + 1.0) / (grid.length + (range.whole() ? 0 : 10)));
            }
        }
        return refine(
                at, range, grid[Math.max(0, index - 1)], grid[index], grid[Math.min(grid.length - 1, index + 1)], best);
    }

    /** A range over more than a factor of 10 is scanned in equal ratios. */
    private double[] grid(Optimization.Range range) {
        int steps = ranges.size() == 1 ? 24 : 8;
        boolean inRatios = range.low() > 0 && range.high() > 10 * range.low();
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps
                        ? range.high()
                        : inRatios
                                ? range.low() * Math.pow(range.high() / range.low(), (double) i / steps)
                                : range.low() + (range.high() - range.low()) * i / steps)
                .map(value -> range.whole() ? Math.rint(value) : value)
                .distinct()
                .toArray();
    }

    /** Golden-section search, which needs only comparisons and so also homes in on the edge of a constraint. */
    private Score refine(
            DoubleFunction<Score> at, Optimization.Range range, double low, double middle, double high, Score start) {
        double[] points = {low, middle, high};
        Score best = start;
        double close = range.whole() ? 1 : (high - low) * (start.simulated() ? 0.03 : ranges.size() > 2 ? 1e-4 : 1e-7);
        while (Math.max(points[1] - points[0], points[2] - points[1]) > close && Double.isFinite(best.shortfall())) {
            int wide = points[2] - points[1] > points[1] - points[0] ? 2 : 0;
            double step = GOLDEN * (points[wide] - points[1]);
            double probe =
                    points[1] + (range.whole() ? Math.copySign(Math.max(1, Math.rint(Math.abs(step))), step) : step);
            if (probe == points[1]) {
                break;
            }
            Score next = at.apply(probe);
            if (next.beats(best)) {
                points[2 - wide] = points[1];
                points[1] = probe;
                best = next;
            } else {
                points[wide] = probe;
            }
        }
        return best;
    }

    private Trial trial(Map<String, Double> choice) {
        if (trials.size() > MOST_TRIALS) {
            throw new NoAnswerException("the search needs more than " + MOST_TRIALS + " runs; vary fewer parameters");
        }
        return trials.computeIfAbsent(
                choice,
                parameters -> Trial.of(
                        parameters, design.andThen(study -> study.only(measures).simulation(s -> s.effort(EFFORT)))));
    }

    private Score score(Map<String, Double> choice) {
        Results results = trial(choice).results();
        try {
            Estimate figure = objective.target().in(results);
            double shortfall = limits.stream()
                    .mapToDouble(limit -> Math.min(
                            1e300,
                            Math.max(
                                            0,
                                            limit.sign()
                                                    * (limit.target()
                                                                    .in(results)
                                                                    .value()
                                                            - limit.bound()))
                                    / Math.max(1e-300, Math.abs(limit.bound()))))
                    .sum();
            return new Score(choice, shortfall, objective.sign() * figure.value(), figure.standardError() > 0);
        } catch (NoAnswerException e) {
            reasons.add(
                    results.measures().isEmpty() && !results.warnings().isEmpty()
                            ? results.warnings().get(0)
                            : e.reason());
            return new Score(choice, Double.POSITIVE_INFINITY, 0, false);
        }
    }
}
