package dev.reliability.benchmarks;

import dev.reliability.core.distribution.Exponential;
import dev.reliability.sim.internal.Streams;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The floor: one exponential draw and nothing else. */
@State(Scope.Thread)
public class DrawBenchmark {
    private final DoubleSupplier sampler = Exponential.ofMean(Models.MEAN_LIFE).sampler(new Streams());

    @Benchmark
    public double exponential() {
        return sampler.getAsDouble();
    }
}
