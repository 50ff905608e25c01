package dev.reliability.study.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Figures of one level from several models, which together show a smaller shortfall than any one of them can. */
record Pool(String name, double level, Map<Case, List<Truth>> figures) {
    /** The most pools that a group of models can have. */
    static final int MOST = Kind.values().length + 1;

    static Pool of(List<Case> models, Kind kind) {
        return of(kind.label, kind.level, models, kind::equals);
    }

    static Pool ofUsualLevel(List<Case> models) {
        return of("All at 95 %", Kind.USUAL_LEVEL, models, kind -> kind.level == Kind.USUAL_LEVEL);
    }

    /** Returns a pool for each kind, and last the one of all kinds. Some may be empty. */
    static List<Pool> allOf(List<Case> models) {
        return Stream.concat(Stream.of(Kind.values()).map(kind -> of(models, kind)), Stream.of(ofUsualLevel(models)))
                .toList();
    }

    private static Pool of(String name, double level, List<Case> models, Predicate<Kind> belongs) {
        Map<Case, List<Truth>> figures = new LinkedHashMap<>();
        for (Case model : models) {
            figures.put(
                    model,
                    model.truths().stream()
                            .filter(truth -> belongs.test(model.kindOf(truth)))
                            .toList());
        }
        figures.values().removeIf(List::isEmpty);
        return new Pool(name, level, figures);
    }

    int runs(int seeds) {
        return figures.keySet().stream().mapToInt(model -> model.runs(seeds)).sum();
    }

    List<Outcome> independentOutcomes(Function<Case, Runs> runs) {
        List<Outcome> outcomes = new ArrayList<>();
        figures.forEach((model, truths) -> outcomes.addAll(runs.apply(model).oneFromEachRun(truths)));
        return outcomes;
    }

    List<Outcome> allOutcomes(Function<Case, Runs> runs) {
        List<Outcome> outcomes = new ArrayList<>();
        figures.forEach((model, truths) ->
                truths.forEach(truth -> outcomes.addAll(runs.apply(model).outcomes(truth))));
        return outcomes;
    }
}
