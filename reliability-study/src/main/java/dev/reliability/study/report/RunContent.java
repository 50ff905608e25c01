package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The figures of one run, and the intervals that fitted parameters leave them, if those were asked for. */
record RunContent(Wording wording, Results results, Results spread, Optional<Study> study) implements Content {
    private static final int MOST_NAMES = 10;

    /** These follow from others in the short answer, or are for specialists. */
    private static final Set<Measure> DETAILS = EnumSet.of(
            Measure.UNAVAILABILITY,
            Measure.BIRNBAUM_IMPORTANCE,
            Measure.RISK_ACHIEVEMENT_WORTH,
            Measure.RISK_REDUCTION_WORTH,
            Measure.SENSITIVITY,
            Measure.RESIDUALS,
            Measure.TIME_TO_LIMIT,
            Measure.MEAN_STAY,
            Measure.TRAJECTORY_TIME,
            Measure.THROUGHPUT_GAIN_BY_SIZE,
            Measure.RELATIVE_GAIN_BY_SIZE);

    static RunContent of(Study study, Results results, Results spread) {
        return new RunContent(Wording.of(study), results, spread, Optional.of(study));
    }

    @Override
    public String title() {
        return study.map(Study::name).orElse("");
    }

    @Override
    public List<String> answer() {
        return new Answer(results, wording).sentences();
    }

    @Override
    public List<Picture> pictures() {
        return study.map(run -> new ModelPictures(run, results, wording).all()).orElse(List.of());
    }

    @Override
    public List<Grid> inputs() {
        return study.map(Inputs::of).stream().toList();
    }

    @Override
    public List<Grid> tables(boolean complete) {
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : results.measures()) {
            List<Figure> all = Figure.of(results, measure);
            List<Figure> shown = complete ? all : main(measure, all);
            for (Figure figure : shown) {
                String fromParameters = spread.measures().contains(measure)
                        ? Wording.uncertainty(spread.list(measure).get(all.indexOf(figure)))
                        : "";
                rows.add(row(
                        wording.label(figure),
                        wording.valueWithUnit(figure),
                        Wording.uncertainty(figure.estimate()),
                        Wording.method(figure.estimate()),
                        fromParameters));
            }
            if (!shown.isEmpty() && shown.size() < all.size()) {
                rows.add(
                        row(measure.label() + ": " + (all.size() - shown.size()) + " smaller ones", "...", "", "", ""));
            }
        }
        return List.of(new Grid(row("Figure", "Value", "Uncertainty", "Method", "From the fitted parameters"), rows));
    }

    private List<String> row(String... cells) {
        return List.of(cells).subList(0, cells.length - (spread.measures().isEmpty() ? 1 : 0));
    }

    private List<Figure> main(Measure measure, List<Figure> all) {
        boolean ranks = EnumSet.of(Measure.OUTAGE_SHARE, Measure.DOWN_TIME_SHARE, Measure.CRITICALITY_IMPORTANCE)
                .contains(measure);
        if (measure == Measure.COST_BREAKDOWN && results.measures().contains(Measure.MEAN_COST_BREAKDOWN)) {
            return List.of();
        }
        boolean nearOne = measure == Measure.UNRELIABILITY
                && all.stream()
                        .anyMatch(figure -> figure.estimate().value() < 1e-9
                                && figure.estimate().value() > 0);
        if (DETAILS.contains(measure) || (ranks && all.size() == 1) || (measure == Measure.UNRELIABILITY && !nearOne)) {
            return List.of();
        }
        if (measure.shape() != Measure.Shape.BY_NAME
                || EnumSet.of(
                                Measure.PARAMETERS,
                                Measure.BEST,
                                Measure.AVAILABILITY_SPREAD,
                                Measure.THROUGHPUT_SPREAD,
                                Measure.COST_SPREAD,
                                Measure.B_LIFE,
                                Measure.PERIOD_END,
                                Measure.BEST_SIZE,
                                Measure.BEST_GAIN)
                        .contains(measure)) {
            return all;
        }
        return all.stream()
                .sorted(Comparator.comparingDouble(figure -> -figure.estimate().value()))
                .limit(MOST_NAMES)
                .toList();
    }

    @Override
    public String csv() {
        return spread.measures().isEmpty()
                ? Csv.of(Csv.FIGURE_HEADER, Figure.of(results).stream().map(figure -> Csv.row(List.of(), figure)))
                : Csv.ofParts("interval-from", List.of(Map.entry("method", results), Map.entry("parameters", spread)));
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        Json.members(json, results);
        if (!spread.measures().isEmpty()) {
            Json.object(json, "parameter-uncertainty", spread);
        }
    }

    @Override
    public List<Results> sources() {
        return List.of(results, spread);
    }
}
