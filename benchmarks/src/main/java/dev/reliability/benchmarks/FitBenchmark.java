package dev.reliability.benchmarks;

import dev.reliability.core.Estimate;
import dev.reliability.core.distribution.Weibull;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.LifeFit;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A Weibull fit with standard errors on synthetic right-censored rows, beside one pass of {@code Math.exp} over them. */
@State(Scope.Thread)
public class FitBenchmark {
    @Param({"1000000", "10000000"})
    public int rows = 1;

    private double[] logs = {};
    private LifeData data = LifeData.builder().failures(1).build();

    @Setup
    public void build() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleSupplier life = Weibull.ofShapeAndScale(1.8, 400).sampler(random);
        LifeData.Builder builder = LifeData.builder();
        logs = new double[rows];
        for (int row = 0; row < rows; row++) {
            double failure = life.getAsDouble();
            double look = 700 * random.nextDouble();
            builder.add(Math.min(failure, look), failure < look ? failure : Double.POSITIVE_INFINITY, 1, 0);
            logs[row] = Math.log(Math.min(failure, look) / 400);
        }
        data = builder.build();
    }

    @Benchmark
    public Map<String, Estimate> weibull() {
        return LifeFit.weibull(data).parameters();
    }

    @Benchmark
    public double pass() {
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log);
        }
        return sum;
    }
}
