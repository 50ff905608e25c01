package dev.reliability.study.report;

import dev.reliability.study.Trial;
import dev.reliability.study.report.Chart.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A figure against a parameter, with a line for each choice of the other parameters. */
final class ChoicePictures {
    private static final int MOST_LINES = 6;

    private ChoicePictures() {}

    static Chart chart(List<Trial> trials, String parameter, Figure figure, Wording wording) {
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        for (Trial trial : trials) {
            String others = trial.parameters().entrySet().stream()
                    .filter(entry -> !entry.getKey().equals(parameter))
                    .map(entry -> entry.getKey() + " " + Wording.number(entry.getValue()))
                    .collect(Collectors.joining(", "));
            figure.in(trial.results())
                    .ifPresent(estimate -> lines.computeIfAbsent(others, name -> new ArrayList<>())
                            .add(new Point(
                                    Objects.requireNonNull(trial.parameters().get(parameter)), estimate)));
        }
        List<Point> all = lines.values().stream().flatMap(List::stream).toList();
        Axis across = all.stream().allMatch(point -> point.x() > 0)
                ? Axis.fitting(parameter, all.stream().mapToDouble(Point::x))
                : Axis.linear(parameter);
        boolean whole =
                across.kind() == Axis.Kind.LINEAR && all.stream().allMatch(point -> point.x() == Math.rint(point.x()));
        Chart chart = new Chart(
                figure.measure().label() + (figure.qualifier().isEmpty() ? "" : " " + figure.qualifier()) + " against "
                        + parameter + (lines.size() > MOST_LINES ? " (first " + MOST_LINES + " lines)" : ""),
                whole ? new Axis(parameter, Axis.Kind.WHOLE) : across,
                Axis.fitting(
                        (figure.measure().label() + " " + wording.unit(figure)).strip(),
                        all.stream().anyMatch(point -> point.y() <= 0)
                                ? DoubleStream.empty()
                                : all.stream().mapToDouble(Point::y)));
        lines.entrySet().stream().limit(MOST_LINES).forEach(line -> {
            List<Point> points = line.getValue().stream()
                    .sorted(Comparator.comparingDouble(Point::x))
                    .toList();
            String name = line.getKey().isEmpty() ? Wording.method(figure.estimate()) : line.getKey();
            if (points.size() > 1) {
                chart.line(name, points);
            } else {
                chart.dots(name, points);
            }
        });
        return chart;
    }
}
