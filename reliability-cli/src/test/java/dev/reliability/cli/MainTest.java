package dev.reliability.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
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

    @Test
    void aReportIsWrittenWholeOrNotAtAll() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(run("run", "examples/band-saw.yaml", "--report", page.toString())
                        .status())
                .isZero();
        String whole = Files.readString(page);
        assertThat(whole).contains("<svg").containsPattern("</html>\\s*$");
        assertThat(run("run", "missing.yaml", "--report", page.toString()).status())
                .isEqualTo(2);
        assertThat(page).hasContent(whole);
        assertThat(folder.toFile().list()).containsExactly("page.html");
        assertThat(run(
                                "run",
                                "examples/band-saw.yaml",
                                "--report",
                                folder.resolve("no/page.html").toString())
                        .status())
                .isEqualTo(2);
    }

    @Test
    void outputDoesNotDependOnTheLocale() {
        Supplier<List<Run>> runs = () -> List.of(
                run("run", "examples/fixture-chain.yaml", "--all"),
                run("run", "examples/band-saw.yaml", "--csv"),
                run("fit", "life", "examples/data/genfan.csv", "--family", "WEIBULL", "--json"));
        List<Run> usual = runs.get();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(runs.get()).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theProgressBarGivesTheTimeLeft() {
        assertThat(ProgressBar.line(0.25, 10, 12)).endsWith("25 %, 30 s left");
        assertThat(ProgressBar.line(0, 0, 180)).isEqualTo("Working, 3 min so far");
    }
}
