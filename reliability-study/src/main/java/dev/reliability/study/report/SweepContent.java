package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.study.Study;
import dev.reliability.study.Trial;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The same study for several choices of parameters. */
record SweepContent(Study study, List<Trial> trials) implements Content {
    private static final int MOST_COLUMNS = 4;
    private static final List<Measure> HEADLINES = List.of(
            Measure.MEAN_COST_RATE,
            Measure.COST_RATE,
            Measure.MEAN_AVAILABILITY,
            Measure.STEADY_AVAILABILITY,
            Measure.MEAN_THROUGHPUT,
            Measure.THROUGHPUT,
            Measure.OVERHAUL_PERIOD,
            Measure.MTTF,
            Measure.BEST_SIZE,
            Measure.BEST_GAIN,
            Measure.RELIABILITY);

    /** Returns one figure for each column, from whichever trial has it. */
    List<Figure> columns(boolean complete) {
        Map<String, Figure> all = new LinkedHashMap<>();
        trials.forEach(trial -> Figure.of(trial.results()).forEach(figure -> all.putIfAbsent(figure.path(), figure)));
        List<Figure> main = all.values().stream()
                .filter(figure -> HEADLINES.contains(figure.measure()))
                .sorted(Comparator.comparingInt(figure -> HEADLINES.indexOf(figure.measure())))
                .toList();
        return complete
                ? List.copyOf(all.values())
                : (main.isEmpty() ? all.values() : main)
                        .stream().limit(MOST_COLUMNS).toList();
    }

    @Override
    public String title() {
        return study.name();
    }

    @Override
    public List<String> answer() {
        return columns(false).stream()
                .limit(2)
                .map(column -> {
                    List<Trial> ranked = trials.stream()
                            .filter(trial -> column.in(trial.results()).isPresent())
                            .sorted(Comparator.comparingDouble(trial ->
                                    column.in(trial.results()).orElseThrow().value()))
                            .toList();
                    Function<Trial, String> said = trial ->
                            Wording.value(column.in(trial.results()).orElseThrow()) + " with " + trial.choice();
                    return Wording.of(study).labelWithUnit(column) + " runs from " + said.apply(ranked.get(0)) + " to "
                            + said.apply(ranked.get(ranked.size() - 1)) + ".";
                })
                .toList();
    }

    @Override
    public List<Picture> pictures() {
        return trials.get(0).parameters().keySet().stream()
                .max(Comparator.comparingLong(name -> trials.stream()
                        .map(trial -> trial.parameters().get(name))
                        .distinct()
                        .count()))
                .stream()
                .flatMap(parameter -> columns(false).stream()
                        .map(column -> ChoicePictures.chart(trials, parameter, column, Wording.of(study))
                                .draw()))
                .toList();
    }

    @Override
    public List<Grid> inputs() {
        return List.of(new Grid(
                List.of("Part", "With " + trials.get(0).choice()),
                Inputs.of(study).rows()));
    }

    @Override
    public List<Grid> tables(boolean complete) {
        List<Figure> columns = columns(complete);
        return List.of(new Grid(
                Stream.concat(
                                trials.get(0).parameters().keySet().stream(),
                                columns.stream().map(Wording.of(study)::labelWithUnit))
                        .toList(),
                trials.stream()
                        .map(trial -> Stream.concat(
                                        trial.parameters().values().stream().map(Wording::number),
                                        columns.stream()
                                                .map(column -> column.in(trial.results())
                                                        .map(Wording::withInterval)
                                                        .orElse("-")))
                                .toList())
                        .toList()));
    }

    @Override
    public String csv() {
        List<Figure> columns = columns(true);
        return Csv.of(
                Stream.concat(
                                trials.get(0).parameters().keySet().stream(),
                                columns.stream()
                                        .flatMap(column -> Stream.of("", ".lower", ".upper")
                                                .map(end -> column.path() + end)))
                        .toList(),
                trials.stream()
                        .map(trial -> Stream.<Object>concat(
                                        trial.parameters().values().stream(),
                                        columns.stream()
                                                .flatMap(column -> column.in(trial.results())
                                                        .map(e -> Stream.<Object>of(e.value(), e.lower(), e.upper()))
                                                        .orElseGet(() -> Stream.of("", "", ""))))
                                .toList()));
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("runs");
        for (Trial trial : trials) {
            json.writeStartObject();
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, Double> parameter : trial.parameters().entrySet()) {
                json.writeNumberField(parameter.getKey(), parameter.getValue());
            }
            json.writeEndObject();
            // The key is taken by the sweep's own parameters, and fitted ones are the same in every run.
            Json.members(
                    json,
                    Results.builder()
                            .putAll(trial.results())
                            .retain(EnumSet.complementOf(EnumSet.of(Measure.PARAMETERS)))
                            .build());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public List<Results> sources() {
        return trials.stream().map(Trial::results).toList();
    }
}
