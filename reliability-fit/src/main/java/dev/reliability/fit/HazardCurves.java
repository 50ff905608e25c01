package dev.reliability.fit;

import dev.reliability.core.NoAnswerException;
import dev.reliability.fit.curve.CurveFit;
import dev.reliability.fit.curve.Dual;
import dev.reliability.fit.curve.LeastSquares;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The least-squares problem of each family of failure rates, with starts that come from the data. */
final class HazardCurves {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final int GAPS_SEARCHED = 40;
    private static final double LONGEST_LIFE = 1000;

    private final double[] times;
    private final double[] rates;
    private final double last;
    private final double mean;

    HazardCurves(ObservedRates data) {
        times = data.x();
        rates = data.y();
        last = Arrays.stream(times).max().orElseThrow();
        mean = Arrays.stream(rates).average().orElseThrow();
    }

    CurveFit fit(HazardFamily family) {
        if (mean == 0) {
            throw new NoAnswerException("no finite estimate: every observed rate is 0");
        }
        return switch (family) {
            case CONSTANT ->
                LeastSquares.of((x, p) -> p[0])
                        .parameter("rate", mean, 0, INFINITE)
                        .fit(times, rates);
            case POWER_LAW -> powerLaw();
            case LIFE_CYCLE -> lifeCycle();
            case ADDITIVE_WEIBULL -> bathtub();
        };
    }

    private static Dual weibull(double time, Dual shape, Dual scale) {
        return shape.over(time).times(Dual.constant(time).over(scale).pow(shape));
    }

    /** Returns the scale at which a power law of a shape carries a share of the observed rates. */
    private double scaleFor(double shape, double share) {
        double unit = Arrays.stream(times)
                .map(time -> shape / time * Math.pow(time / last, shape))
                .average()
                .orElseThrow();
        return last * Math.pow(unit / (share * mean), 1 / shape);
    }

    private CurveFit powerLaw() {
        LeastSquares problem = LeastSquares.of((x, p) -> weibull(x[0], p[0], p[1]))
                .parameter("shape", 1, 0, INFINITE)
                .parameter("scale", 1 / mean, 0, INFINITE);
        for (double shape : new double[] {0.4, 2, 6}) {
            problem = problem.alsoFrom(shape, scaleFor(shape, 1));
        }
        return problem.fit(times, rates);
    }

    private CurveFit bathtub() {
        LeastSquares problem = LeastSquares.of(
                        (x, p) -> weibull(x[0], p[0], p[1]).plus(weibull(x[0], p[2], p[3])))
                .parameter("early-shape", 0.5, 0, 1)
                .parameter("early-scale", scaleFor(0.5, 0.5), 0, INFINITE)
                .parameter("late-shape", 3, 1, INFINITE)
                .parameter("late-scale", scaleFor(3, 0.5), 0, INFINITE);
        for (double early : new double[] {0.3, 0.8}) {
            for (double late : new double[] {2, 6, 15}) {
                problem = problem.alsoFrom(early, scaleFor(early, 0.7), late, scaleFor(late, 0.3));
            }
        }
        return problem.fit(times, rates);
    }

    /** A start of the life-cycle curve. */
    private record Guess(double level, double life, double exponent, double sumOfSquares) {}

    /** The sum of squares has a pole wherever the life meets an observation time, so every gap gets its own start. */
    private CurveFit lifeCycle() {
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(last / 2, 1.5 * last, 5 * last),
                        Arrays.stream(times).filter(time -> time > last / 2))
                .sorted()
                .distinct()
                .toArray();
        Comparator<Guess> byFit = Comparator.comparingDouble(Guess::sumOfSquares);
        List<Guess> guesses = IntStream.range(1, edges.length)
                .mapToObj(gap -> DoubleStream.of(0.02, 0.2, 0.5, 0.8, 0.98)
                        .mapToObj(share -> guess(edges[gap - 1] + share * (edges[gap] - edges[gap - 1])))
                        .sorted(byFit)
                        .limit(edges.length > GAPS_SEARCHED ? 1 : 3))
                .flatMap(each -> each)
                .sorted(byFit)
                .limit(times.length > 500 ? 10 : 3 * GAPS_SEARCHED)
                .toList();
        Guess first = guesses.get(0);
        LeastSquares problem = LeastSquares.of((x, p) -> p[0].over(
                        Dual.constant(Math.PI * x[0]).over(p[1]).sin().abs().pow(p[2])))
                .parameter("level", first.level(), 0, INFINITE)
                .parameter("life", first.life(), last / 2, LONGEST_LIFE * last)
                .parameter("exponent", first.exponent(), 0, INFINITE);
        for (Guess guess : guesses.subList(1, guesses.size())) {
            problem = problem.alsoFrom(guess.level(), guess.life(), guess.exponent());
        }
        CurveFit fit = problem.fit(times, rates);
        if (fit.of(p -> p[1]).value() == LONGEST_LIFE * last) {
            throw new NoAnswerException(
                    "no finite estimate: the rates do not rise again, so they do not show a physical life; fit a power-law");
        }
        return fit;
    }

    /** For a given life, the curve is a straight line in logarithms. */
    private Guess guess(double life) {
        SimpleRegression line = new SimpleRegression();
        double[] sines = Arrays.stream(times)
                .map(time -> Math.max(1e-12, Math.abs(Math.sin(Math.PI * time / life))))
                .toArray();
        IntStream.range(0, times.length)
                .filter(i -> rates[i] > 0)
                .forEach(i -> line.addData(-Math.log(sines[i]), Math.log(rates[i])));
        double exponent = line.getSlope() > 0.01 ? Math.min(5, line.getSlope()) : 0.01;
        double[] shape =
                Arrays.stream(sines).map(sine -> Math.pow(sine, -exponent)).toArray();
        double level = IntStream.range(0, times.length)
                        .mapToDouble(i -> shape[i] * rates[i])
                        .sum()
                / Arrays.stream(shape).map(value -> value * value).sum();
        return new Guess(
                level,
                life,
                exponent,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> Math.pow(rates[i] - level * shape[i], 2))
                        .sum());
    }
}
