package dev.reliability.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of one class of JMH benchmarks. */
record Harness(Collection<RunResult> runs) {
    /** What a benchmark takes. One that counts no events has one in each call. */
    record Cost(double nanosPerEvent, double bytesPerEvent, double bytesPerCall) {}

    static Harness run(Class<?> benchmarks) throws RunnerException {
        return new Harness(new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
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
                .run());
    }

    /** Takes the values of the parameters in the order of their names. */
    Cost of(String method, String... parameters) {
        RunResult run = runs.stream()
                .filter(each -> each.getParams().getBenchmark().endsWith("." + method)
                        && each.getParams().getParamsKeys().stream()
                                .map(each.getParams()::getParam)
                                .toList()
                                .equals(List.of(parameters)))
                .findFirst()
                .orElseThrow();
        double perEvent = run.getSecondaryResults()
                .getOrDefault("events", run.getPrimaryResult())
                .getScore();
        double bytes = Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Cost(perEvent, bytes * perEvent / run.getPrimaryResult().getScore(), bytes);
    }
}
