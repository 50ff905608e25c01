package dev.reliability.study;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The same figures from every engine that applies. Simulated intervals are so wide that a right one misses about once
 * in 100,000 figures.
 *
 * @param byEngine each engine's results
 */
public record Verification(Map<Engine, Results> byEngine) {
    static final double CONFIDENCE = 1 - 1e-5;
    private static final double ROUNDING = 1e-9;

    /** Copies the map. */
    public Verification {
        byEngine = Collections.unmodifiableMap(new EnumMap<>(byEngine));
    }

    /** Returns the measures that two or more engines gave. */
    public Set<Measure> compared() {
        return Stream.of(Measure.values())
                .filter(measure -> having(measure).size() > 1 && measure != Measure.PARAMETERS)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Measure.class)));
    }

    private List<Results> having(Measure measure) {
        return byEngine.values().stream()
                .filter(results -> results.measures().contains(measure))
                .toList();
    }

    /** Returns whether the engines' intervals overlap for every figure of a measure. */
    public boolean agreesOn(Measure measure) {
        Map<Object, List<Estimate>> figures = new HashMap<>();
        for (Results results : having(measure)) {
            List<?> keys = measure.shape() == Measure.Shape.BY_NAME
                    ? List.copyOf(results.byName(measure).keySet())
                    : IntStream.range(0, results.list(measure).size()).boxed().toList();
            IntStream.range(0, keys.size())
                    .forEach(i -> figures.computeIfAbsent(keys.get(i), key -> new ArrayList<>())
                            .add(results.list(measure).get(i)));
        }
        return figures.values().stream().allMatch(same -> {
            double highestLower =
                    same.stream().mapToDouble(Estimate::lower).max().orElseThrow();
            double lowestUpper =
                    same.stream().mapToDouble(Estimate::upper).min().orElseThrow();
            return highestLower <= lowestUpper + ROUNDING * Math.abs(lowestUpper) + 1e-280;
        });
    }

    /** Returns whether they agree on everything that was compared. */
    public boolean agrees() {
        return compared().stream().allMatch(this::agreesOn);
    }
}
