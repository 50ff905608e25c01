package dev.reliability.benchmarks;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match the argument, or all, and prints a Markdown table. */
public final class Scoreboard {
    private Scoreboard() {}

    public static void main(String[] args) throws RunnerException {
        Collection<RunResult> runs = new Runner(new OptionsBuilder()
                        .include(args.length > 0 ? args[0] : ".*")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        System.out.println("| Benchmark | ns per event | bytes per event |\n|---|---|---|");
        for (RunResult run : runs) {
            double perCall = run.getPrimaryResult().getScore();
            double perEvent = run.getSecondaryResults()
                    .getOrDefault("events", run.getPrimaryResult())
                    .getScore();
            double bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            String name = run.getParams().getBenchmark().replace("dev.reliability.benchmarks.", "")
                    + run.getParams().getParamsKeys().stream()
                            .map(key -> " " + run.getParams().getParam(key))
                            .collect(Collectors.joining());
            System.out.printf(Locale.ROOT, "| %s | %.2f | %.3f |%n", name, perEvent, bytes * perEvent / perCall);
        }
    }
}
