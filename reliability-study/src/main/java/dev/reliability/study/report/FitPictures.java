package dev.reliability.study.report;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Lognormal;
import dev.reliability.fit.Bounds;
import dev.reliability.fit.Degradation;
import dev.reliability.fit.Fit;
import dev.reliability.fit.HazardFit;
import dev.reliability.fit.KaplanMeier;
import dev.reliability.fit.LifeData;
import dev.reliability.fit.LifeFit;
import dev.reliability.fit.ObservedRates;
import dev.reliability.fit.RankRegression;
import dev.reliability.fit.Reading;
import dev.reliability.fit.RepairFit;
import dev.reliability.study.report.Chart.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of a fit. */
final class FitPictures {
    private static final int MOST_UNITS_DRAWN = 40;

    private FitPictures() {}

    static List<Picture> of(Object source, Fit fit) {
        List<Picture> pictures = new ArrayList<>();
        if (source instanceof Degradation paths) {
            pictures.add(degradation(paths));
        }
        if (fit instanceof LifeFit<?> life) {
            // Profiles cost too much on large data, where they agree with Fisher's bounds anyway.
            LifeFit<?> drawn =
                    life.data().failures() + life.data().suspensions() > 2000 ? life.bounds(Bounds.FISHER) : life;
            pictures.add(paper(
                    life.data(),
                    life.distribution(),
                    fit.family(),
                    time -> drawn.reliability(time).complement()));
        } else if (fit instanceof RankRegression ranks) {
            pictures.add(paper(
                    ranks.data(),
                    ranks.distribution(),
                    fit.family(),
                    time -> Estimate.exact(ranks.distribution().cdf(time), Method.RANK_REGRESSION)));
        } else if (fit instanceof KaplanMeier steps) {
            double[] times = DoubleStream.concat(
                            DoubleStream.of(0),
                            steps.stepTimes().stream()
                                    .flatMapToDouble(time -> DoubleStream.of(Math.max(0, Math.nextDown(time)), time)))
                    .toArray();
            // The last step needs some length to be seen.
            times = DoubleStream.concat(Arrays.stream(times), DoubleStream.of(1.08 * times[times.length - 1]))
                    .toArray();
            pictures.add(new Chart("Reliability", Axis.linear("Time"), Axis.linear("Share surviving"))
                    .line("Kaplan-Meier", sample(times, steps::reliability))
                    .draw());
        } else if (fit instanceof HazardFit rates) {
            pictures.addAll(hazard(rates));
        } else if (fit instanceof RepairFit repairs) {
            pictures.add(repairs(repairs));
        }
        return pictures;
    }

    private static List<Point> sample(double[] times, DoubleFunction<Estimate> figure) {
        List<Point> points = new ArrayList<>();
        for (double time : times) {
            try {
                points.add(new Point(time, figure.apply(time)));
            } catch (NoAnswerException atAPole) {
                // The curve simply has no point here.
            }
        }
        return points;
    }

    private static Picture paper(LifeData data, Distribution law, String family, DoubleFunction<Estimate> failed) {
        KaplanMeier steps = KaplanMeier.of(data);
        List<Point> seen = steps.stepTimes().stream()
                .filter(time -> time > 0)
                .map(time -> {
                    Estimate after = steps.reliability(time);
                    // An exact failure is drawn halfway up its step; after an interval, only the top of the step is
                    // known.
                    return new Point(
                            time,
                            1
                                    - (after.standardError() > 0
                                            ? (after.value()
                                                            + steps.reliability(Math.nextDown(time))
                                                                    .value())
                                                    / 2
                                            : after.value()));
                })
                .toList();
        double first = seen.isEmpty() ? law.quantile(0.01) : seen.get(0).x() / 1.5;
        double last =
                seen.isEmpty() ? law.quantile(0.6) : seen.get(seen.size() - 1).x() * 1.5;
        double[] times = Arrays.stream(Chart.grid(Math.log(first), Math.log(last), 24))
                .map(Math::exp)
                .filter(time -> law.cdf(time) > 1e-9 && law.cdf(time) < 0.9999)
                .toArray();
        return new Chart(
                        "Probability plot",
                        new Axis("Time", Axis.Kind.LOG),
                        new Axis("Failed", law instanceof Lognormal ? Axis.Kind.NORMAL : Axis.Kind.WEIBULL))
                .line(family, sample(times, failed))
                .dots("data", seen)
                .draw();
    }

    private static List<Picture> hazard(HazardFit fit) {
        ObservedRates data = fit.data();
        List<Point> seen = IntStream.range(0, data.times().size())
                .mapToObj(i -> new Point(data.times().get(i), data.rates().get(i)))
                .toList();
        Results results = fit.results();
        Map<String, Estimate> periods =
                results.measures().contains(Measure.PERIOD_END) ? results.byName(Measure.PERIOD_END) : Map.of();
        double last = Collections.max(data.times());
        double end = periods.values().stream()
                .mapToDouble(Estimate::value)
                .filter(time -> time < 2 * last)
                .reduce(last, Math::max);
        double ceiling = 1.5 * Collections.max(data.rates());
        Chart chart = new Chart("Failure rate", Axis.linear("Age"), Axis.linear("Failures per unit of time"))
                .line(
                        fit.family(),
                        sample(
                                Chart.grid(Collections.min(data.times()), end, 300),
                                time -> fit.curve().at(time).within(0, ceiling)))
                .dots("observed", seen);
        periods.forEach((period, time) -> {
            if (time.value() <= end) {
                chart.mark("end of " + period, time.value());
            }
        });
        return List.of(
                chart.draw(),
                new Chart("Residuals", Axis.linear("Age"), Axis.linear("Observed minus fitted"))
                        .level("fit", 0)
                        .dots("residual", Chart.points(results.curve(Measure.RESIDUALS)))
                        .draw());
    }

    private static Picture repairs(RepairFit fit) {
        double[] ages = Chart.grid(0, fit.data().longest(), 160);
        return new Chart("Mean cumulative failures", Axis.linear("Age"), Axis.linear("Failures per machine"))
                .line("observed", sample(ages, fit::meanCumulativeFailures))
                .line(
                        "power law",
                        sample(
                                ages,
                                age -> Estimate.exact(
                                        fit.distribution().cumulativeHazard(age), Method.MAXIMUM_LIKELIHOOD)))
                .draw();
    }

    private static Picture degradation(Degradation paths) {
        Chart chart = new Chart("Degradation paths", Axis.linear("Time"), Axis.linear("Reading"));
        List<Point> readings = new ArrayList<>();
        paths.readings().entrySet().stream().limit(MOST_UNITS_DRAWN).forEach(unit -> {
            double last =
                    unit.getValue().stream().mapToDouble(Reading::time).max().orElseThrow();
            chart.thin(Arrays.stream(Chart.grid(0, last, 20))
                    .mapToObj(time -> new Point(time, paths.valueAt(unit.getKey(), time)))
                    .toList());
            unit.getValue().stream()
                    .limit(50)
                    .forEach(reading -> readings.add(new Point(reading.time(), reading.value())));
        });
        return chart.dots("readings", readings).level("limit", paths.limit()).draw();
    }
}
