package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.system.SystemModel;
import dev.reliability.study.Comparison;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Two designs and their difference. */
record ComparisonContent(Comparison comparison) implements Content {
    private String baseline() {
        return comparison.baseline().name().isEmpty()
                ? "baseline"
                : comparison.baseline().name();
    }

    private String alternative() {
        return comparison.alternative().name().isEmpty()
                ? "alternative"
                : comparison.alternative().name();
    }

    @Override
    public String title() {
        return alternative() + " against " + baseline();
    }

    @Override
    public List<Grid> tables(boolean complete) {
        Wording wording = Wording.of(comparison.baseline());
        Results relative = relative();
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : comparison.difference().measures()) {
            List<Figure> before = Figure.of(comparison.baselineResults(), measure);
            for (int i = 0; i < before.size(); i++) {
                Estimate difference = comparison.difference().list(measure).get(i);
                rows.add(List.of(
                        wording.label(before.get(i)),
                        wording.valueWithUnit(before.get(i)),
                        Wording.value(
                                comparison.alternativeResults().list(measure).get(i)),
                        Wording.value(difference),
                        relative.measures().contains(measure)
                                ? Wording.digits(100 * relative.get(measure).value(), 4, RoundingMode.HALF_EVEN) + " %"
                                : "",
                        Wording.uncertainty(difference),
                        Wording.method(difference)));
            }
        }
        return List.of(new Grid(
                List.of("Figure", baseline(), alternative(), "Difference", "Relative", "Uncertainty", "Method"), rows));
    }

    @Override
    public List<String> answer() {
        Results difference = comparison.difference();
        Wording wording = Wording.of(comparison.baseline());
        return Stream.of(
                        Measure.MEAN_AVAILABILITY,
                        Measure.MEAN_COST_RATE,
                        Measure.STEADY_AVAILABILITY,
                        Measure.COST_RATE,
                        Measure.MEAN_DOWN_TIME,
                        Measure.MTTF,
                        Measure.OVERHAUL_PERIOD)
                .filter(difference.measures()::contains)
                .limit(2)
                .map(measure -> {
                    Figure gap = Figure.of(difference, measure).get(0);
                    return wording.label(gap)
                            + (gap.estimate().lower() <= 0 && gap.estimate().upper() >= 0
                                    ? " cannot be told apart between the two."
                                    : " is " + (gap.estimate().value() > 0 ? "higher" : "lower") + " with "
                                            + alternative() + ", by "
                                            + wording.valueWithUnit(new Figure(
                                                    measure,
                                                    "",
                                                    gap.estimate().value() > 0
                                                            ? gap.estimate()
                                                            : gap.estimate().negated()))
                                            + ".");
                })
                .toList();
    }

    @Override
    public List<Picture> pictures() {
        return Stream.of(comparison.baseline(), comparison.alternative())
                .filter(study -> study.model() instanceof SystemModel)
                .map(study ->
                        BlockDiagram.of("Block diagram: " + study.name(), ((SystemModel) study.model()).structure()))
                .toList();
    }

    @Override
    public List<Grid> inputs() {
        return List.of(
                new Grid(
                        List.of("Part", baseline()),
                        Inputs.of(comparison.baseline()).rows()),
                new Grid(
                        List.of("Part", alternative()),
                        Inputs.of(comparison.alternative()).rows()));
    }

    private Results relative() {
        Results.Builder relative = Results.builder();
        for (Measure measure : comparison.difference().measures()) {
            if (measure.shape() == Measure.Shape.SINGLE
                    && comparison.baselineResults().get(measure).value() >= Double.MIN_NORMAL) {
                relative.put(measure, comparison.relativeDifference(measure));
            }
        }
        return relative.build();
    }

    private List<Map.Entry<String, Results>> parts() {
        return List.of(
                Map.entry("baseline", comparison.baselineResults()),
                Map.entry("alternative", comparison.alternativeResults()),
                Map.entry("difference", comparison.difference()),
                Map.entry("relative-difference", relative()));
    }

    @Override
    public String csv() {
        return Csv.ofParts("part", parts());
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        for (Map.Entry<String, Results> part : parts()) {
            Json.object(json, part.getKey(), part.getValue());
        }
    }

    @Override
    public List<Results> sources() {
        return List.of(comparison.baselineResults(), comparison.alternativeResults(), comparison.difference());
    }
}
