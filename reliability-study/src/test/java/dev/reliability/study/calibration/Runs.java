package dev.reliability.study.calibration;

import dev.reliability.core.Estimate;
import dev.reliability.core.Results;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The results of one model for many seeds. */
record Runs(Case model, List<Results> results) {
    static Runs of(Case model, int seeds, long offset) {
        return new Runs(
                model,
                LongStream.range(offset, offset + model.runs(seeds))
                        .parallel()
                        .mapToObj(model::run)
                        .toList());
    }

    List<Outcome> outcomes(Truth truth) {
        return results.stream().map(run -> Outcome.of(truth, run)).toList();
    }

    /** The figures of a run are correlated, so a pool takes only one from each run, and takes them in turn. */
    List<Outcome> oneFromEachRun(List<Truth> truths) {
        return IntStream.range(0, results.size())
                .mapToObj(run -> Outcome.of(truths.get(run % truths.size()), results.get(run)))
                .toList();
    }

    List<String> warnings() {
        return results.stream().flatMap(run -> run.warnings().stream()).toList();
    }

    DoubleStream each(Truth truth, ToDoubleFunction<Estimate> property) {
        return results.stream().flatMap(run -> truth.estimateIn(run).stream()).mapToDouble(property);
    }

    String describe(Truth truth) {
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        outcomes(truth).forEach(outcome -> counts.merge(outcome, 1, Integer::sum));
        return String.format(
                Locale.ROOT,
                "%s, %s: %s; truth %.5g, mean estimate %.5g",
                model.name(),
                truth.name(),
                counts,
                truth.value(),
                each(truth, Estimate::value).average().orElse(Double.NaN));
    }
}
