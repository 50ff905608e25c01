package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.study.Optimum;
import dev.reliability.study.Study;
import dev.reliability.study.Trial;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The best choice, and all its figures. */
record OptimumContent(Study study, Optimum optimum) implements Content {
    private RunContent run() {
        Map<String, Estimate> choice = new LinkedHashMap<>();
        optimum.best().parameters().forEach((name, value) -> choice.put(name, Estimate.exact(value, Method.SEARCH)));
        return RunContent.of(
                study,
                Results.builder()
                        .put(Measure.BEST, choice)
                        .putAll(optimum.best().results())
                        .build(),
                Results.builder().build());
    }

    @Override
    public List<Grid> tables(boolean complete) {
        return run().tables(complete);
    }

    @Override
    public String csv() {
        return run().csv();
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        run().json(json);
        new SweepContent(study, optimum.tried()).json(json);
    }

    @Override
    public List<Results> sources() {
        return List.of(optimum.best().results());
    }

    @Override
    public String title() {
        return study.name();
    }

    @Override
    public List<String> answer() {
        return Stream.concat(
                        Stream.of("The best choice by " + optimum.objective() + " is "
                                + optimum.best().choice() + "."),
                        run().answer().stream())
                .toList();
    }

    /** For each parameter, the best that the search found at each of its values. */
    @Override
    public List<Picture> pictures() {
        Results best = optimum.best().results();
        Estimate value = optimum.objective().in(best);
        Figure objective = Figure.of(best, optimum.objective().measure()).stream()
                .filter(figure -> figure.estimate().equals(value))
                .findFirst()
                .orElseThrow();
        List<Picture> pictures = new ArrayList<>();
        List<String> names = List.copyOf(optimum.best().parameters().keySet());
        optimum.best().parameters().forEach((name, chosen) -> {
            List<String> outer = names.subList(0, names.indexOf(name));
            Map<Double, Trial> profile = new TreeMap<>();
            optimum.tried().stream()
                    .filter(trial -> objective.in(trial.results()).isPresent()
                            && outer.stream()
                                    .allMatch(other -> Objects.equals(
                                            trial.parameters().get(other),
                                            optimum.best().parameters().get(other))))
                    .forEach(trial -> profile.putIfAbsent(
                            Objects.requireNonNull(trial.parameters().get(name)),
                            new Trial(
                                    Map.of(
                                            name,
                                            Objects.requireNonNull(
                                                    trial.parameters().get(name))),
                                    trial.results())));
            pictures.add(ChoicePictures.chart(List.copyOf(profile.values()), name, objective, Wording.of(study))
                    .mark("choice: " + Wording.digits(chosen, 4, RoundingMode.HALF_EVEN), chosen)
                    .draw());
        });
        pictures.addAll(run().pictures());
        return pictures;
    }

    @Override
    public List<Grid> inputs() {
        return run().inputs();
    }
}
