package dev.reliability.study.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.study.Optimum;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The best choice, and all its figures. */
record OptimumContent(String title, Wording wording, Optimum optimum) implements Content {
    private RunContent run() {
        Map<String, Estimate> choice = new LinkedHashMap<>();
        optimum.best().parameters().forEach((name, value) -> choice.put(name, Estimate.exact(value, Method.SEARCH)));
        return new RunContent(
                title,
                wording,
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
        new SweepContent(title, wording, optimum.tried()).json(json);
    }

    @Override
    public List<Results> sources() {
        return List.of(optimum.best().results());
    }
}
