package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.fit.Ranking;
import dev.reliability.study.table.Loaded;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The best fit to a table, and how the other families did. */
final class FitContent implements Content {
    private static final List<Measure> CRITERIA =
            List.of(Measure.AICC, Measure.LOG_LIKELIHOOD, Measure.KOLMOGOROV_DISTANCE, Measure.RESIDUAL_SUM_OF_SQUARES);

    private final Ranking<?> ranking;
    private final RunContent best;
    private final Object data;
    private final Map<String, Results> ranked = new LinkedHashMap<>();

    FitContent(Loaded<?> source, Ranking<?> ranking) {
        this.ranking = ranking;
        ranking.fits().forEach(fit -> ranked.put(fit.family(), fit.results()));
        Results.Builder results = Results.builder()
                .putAll(source.remarks())
                .putAll(ranked.values().iterator().next());
        ranking.unfitted().forEach((family, reason) -> results.note("Could not fit " + family + ": " + reason + "."));
        best = new RunContent(
                new Wording("", OptionalDouble.empty()),
                results.build(),
                Results.builder().build(),
                Optional.empty());
        data = source.data();
    }

    @Override
    public String title() {
        return "Fit: " + ranking.best().family();
    }

    @Override
    public List<String> answer() {
        String family = ranking.best().family();
        return Stream.concat(
                        Stream.of(
                                ranked.size() > 1
                                        ? "Of " + ranked.size() + " families, the " + family + " fits best by AICc."
                                        : "This is the " + family + " fit."),
                        best.answer().stream())
                .toList();
    }

    @Override
    public List<Picture> pictures() {
        return FitPictures.of(data, ranking.best());
    }

    @Override
    public List<Grid> tables(boolean complete) {
        if (ranked.size() == 1) {
            return best.tables(complete);
        }
        List<Measure> criteria = CRITERIA.stream()
                .filter(measure -> ranked.values().stream()
                        .allMatch(results -> results.measures().contains(measure)))
                .toList();
        Grid families = new Grid(
                Stream.concat(Stream.of("Family, best first"), criteria.stream().map(Measure::label))
                        .toList(),
                ranked.entrySet().stream()
                        .map(fit -> Stream.concat(
                                        Stream.of(fit.getKey()),
                                        criteria.stream()
                                                .map(measure -> Wording.value(
                                                        fit.getValue().get(measure))))
                                .toList())
                        .toList());
        return Stream.concat(best.tables(complete).stream(), Stream.of(families))
                .toList();
    }

    @Override
    public String csv() {
        return Csv.ofParts(
                "family",
                ranked.entrySet().stream()
                        .map(fit -> Map.entry(
                                fit.getKey(),
                                fit.getKey().equals(ranking.best().family()) ? best.results() : fit.getValue()))
                        .toList());
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        json.writeStringField("family", ranking.best().family());
        best.json(json);
        json.writeArrayFieldStart("ranking");
        for (Map.Entry<String, Results> fit : ranked.entrySet()) {
            json.writeStartObject();
            json.writeStringField("family", fit.getKey());
            Json.members(
                    json,
                    Results.builder()
                            .putAll(fit.getValue())
                            .retain(Stream.concat(Stream.of(Measure.PARAMETERS), CRITERIA.stream())
                                    .collect(Collectors.toSet()))
                            .build());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public List<Results> sources() {
        return best.sources();
    }
}
