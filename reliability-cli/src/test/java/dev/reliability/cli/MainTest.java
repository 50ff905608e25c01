package dev.reliability.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    private static Run run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    private String model(String body) throws IOException {
        return Files.writeString(folder.resolve("m.yaml"), "format: 1\nkind: system\n" + body)
                .toString();
    }

    @Test
    void theReadmeExampleGivesUnitsMethodsAndUncertainty() {
        Run run = run("run", "examples/generator-fans.yaml");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("Mean down time +24.0149 hours +exact +closed form")
                .containsPattern("Reliability at 8760 hours .* to .* simulation");
    }

    @Test
    void jsonIsTheSameOnAnyNumberOfThreads() {
        Function<String, Run> on = threads ->
                run("run", "examples/mower-fleet.yaml", "--engine", "simulation", "--json", "--threads", threads);
        assertThat(on.apply("1")).isEqualTo(on.apply("3"));
        assertThat(on.apply("1").out()).contains("\"format\": 1", "\"standard-error\"", "\"time\": 50.0", "Left out");
    }

    @Test
    void infinityIsAString() throws IOException {
        String model = model("components: {a: {life: {loglogistic: {shape: 1, scale: 5}}}}\nstructure: a");
        assertThat(run("run", model, "--json").out()).containsPattern("\"mttf\": \\{\\s+\"value\": \"Infinity\"");
    }

    @Test
    void badInputExitsWithTwoAndNoStackTrace() throws IOException {
        String good = "examples/mower-fleet.yaml";
        for (Run run : List.of(
                run("run", model("componets: {}")),
                run("run", "missing.yaml"),
                run("run"),
                run(),
                run("run", good, "--threads", "0"),
                run("run", good, "--engine", "exakt"),
                run("run", good, "--set", "life=abc"),
                run("run", good, "--replications", "1", "--engine", "exact"))) {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).isNotBlank().doesNotContain("\tat ", "Exception");
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void validInputWithoutAnAnswerExitsWithThree() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "time,status\n5,0\n");
        Run run = run("run", model("components: {a: {life: {fitted: {data: d.csv, family: weibull}}}}\nstructure: a"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("no finite estimate: ");
    }
}
