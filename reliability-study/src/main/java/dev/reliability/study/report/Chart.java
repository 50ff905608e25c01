package dev.reliability.study.report;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Curves, bands, points and marks on two axes, with a legend. */
final class Chart {
    static final double WIDTH = 520;
    private static final double TOP = 38;
    private static final double PLOT_HEIGHT = 240;
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

    /** A point, with the band around it if its ends differ. */
    record Point(double x, double y, double lower, double upper) {
        Point(double x, double y) {
            this(x, y, y, y);
        }

        Point(double x, Estimate y) {
            this(x, y.value(), y.lower(), y.upper());
        }
    }

    private enum Style {
        LINE,
        DOTS,
        THIN,
        LEVEL,
        MARK
    }

    private record Series(String name, Style style, List<Point> points) {}

    private final String title;
    private final Axis across;
    private final Axis up;
    private final List<Series> series = new ArrayList<>();

    Chart(String title, Axis across, Axis up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    static List<Point> points(Curve curve) {
        return IntStream.range(0, curve.times().size())
                .mapToObj(i -> new Point(curve.times().get(i), curve.estimates().get(i)))
                .toList();
    }

    /** Returns evenly spaced values, both ends included. */
    static double[] grid(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .toArray();
    }

    Chart line(String name, List<Point> points) {
        return with(name, Style.LINE, points);
    }

    Chart dots(String name, List<Point> points) {
        return with(name, Style.DOTS, points);
    }

    /** Adds one of many lines that need no name. */
    Chart thin(List<Point> points) {
        return with("", Style.THIN, points);
    }

    Chart level(String name, double y) {
        series.add(new Series(name, Style.LEVEL, List.of(new Point(Double.NaN, y))));
        return this;
    }

    Chart mark(String name, double x) {
        series.add(new Series(name, Style.MARK, List.of(new Point(x, Double.NaN))));
        return this;
    }

    private Chart with(String name, Style style, List<Point> points) {
        series.add(new Series(
                name,
                style,
                points.stream()
                        .filter(point -> Double.isFinite(across.position(point.x()) + up.position(point.y())))
                        .toList()));
        return this;
    }

    private List<BigDecimal> ticks(Axis axis, Function<Point, DoubleStream> values) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(one -> one.points().stream())
                .flatMapToDouble(values)
                .filter(value -> Double.isFinite(axis.position(value)))
                .summaryStatistics();
        return range.getCount() == 0 ? axis.ticks(0.1, 0.9) : axis.ticks(range.getMin(), range.getMax());
    }

    private static DoubleUnaryOperator scale(Axis axis, List<BigDecimal> ticks, double from, double to) {
        double first = axis.position(ticks.get(0).doubleValue());
        double last = axis.position(ticks.get(ticks.size() - 1).doubleValue());
        return value -> {
            double share = (axis.position(value) - first) / (last - first);
            return from + (to - from) * (share > 0 ? Math.min(1, share) : 0);
        };
    }

    Picture draw() {
        boolean linear = up.kind() == Axis.Kind.LINEAR;
        List<BigDecimal> columns = ticks(across, point -> DoubleStream.of(point.x()));
        List<BigDecimal> rows = ticks(
                up,
                point ->
                        linear ? DoubleStream.of(point.y(), point.lower(), point.upper()) : DoubleStream.of(point.y()));
        double left = 34
                + Svg.LETTER
                        * rows.stream()
                                .mapToInt(tick -> up.text(tick).length())
                                .max()
                                .orElse(1);
        double widest = Svg.LETTER
                * columns.stream()
                        .mapToInt(tick -> across.text(tick).length())
                        .max()
                        .orElse(1);
        double right = WIDTH - 8 - widest / 2;
        double bottom = TOP + PLOT_HEIGHT;
        DoubleUnaryOperator x = scale(across, columns, left, right);
        DoubleUnaryOperator y = scale(up, rows, bottom, TOP);
        Svg svg = new Svg();
        svg.heading(title);
        double free = 0;
        for (BigDecimal tick : columns) {
            double at = x.applyAsDouble(tick.doubleValue());
            svg.line(at, TOP, at, bottom, Svg.FAINT);
            if (at >= free) {
                svg.text(at, bottom + 18, "middle", across.text(tick));
                free = at + widest + 4;
            }
        }
        free = Double.POSITIVE_INFINITY;
        for (BigDecimal tick : rows) {
            double at = y.applyAsDouble(tick.doubleValue());
            svg.line(left, at, right, at, Svg.FAINT);
            if (at <= free) {
                svg.text(left - 6, at + 5, "end", up.text(tick));
                free = at - 15;
            }
        }
        svg.text((left + right) / 2, bottom + 38, "middle", Svg.shorten(across.label(), 50));
        svg.text(-(TOP + bottom) / 2, 16, "middle", Svg.shorten(up.label(), 34), "transform", "rotate(-90)");
        return svg.finish(title, WIDTH, drawSeries(svg, x, y, bottom + 62));
    }

    /** Returns the height of the whole picture. */
    private double drawSeries(Svg svg, DoubleUnaryOperator x, DoubleUnaryOperator y, double legendTop) {
        double legendX = 8;
        double legendY = legendTop;
        int named = 0;
        int lines = 0;
        for (Series one : series) {
            String colour = one.style() == Style.THIN ? "#888888" : Svg.COLOURS.get(named++ % Svg.COLOURS.size());
            String dash = one.style() == Style.DOTS || one.style() == Style.THIN
                    ? "none"
                    : DASHES.get(lines++ % DASHES.size());
            boolean banded = plot(svg, one, x, y, colour, dash);
            String name = Svg.shorten(one.name(), 40) + (banded && !one.name().isEmpty() ? ", with its interval" : "");
            if (name.isEmpty()) {
                continue;
            }
            double width = 44 + Svg.LETTER * name.length();
            if (legendX > 8 && legendX + width > WIDTH) {
                legendX = 8;
                legendY += 20;
            }
            if (one.style() == Style.DOTS) {
                svg.add("circle", "cx", legendX + 12, "cy", legendY - 5, "r", 3.5, "fill", colour);
            } else {
                stroke(svg, "M" + Svg.at(legendX, legendY - 5) + "h24", colour, dash, 2);
            }
            svg.text(legendX + 30, legendY, "start", name);
            legendX += width;
        }
        return legendY + (legendX > 8 ? 12 : -12);
    }

    private static boolean plot(
            Svg svg, Series one, DoubleUnaryOperator x, DoubleUnaryOperator y, String colour, String dash) {
        List<Point> points = one.points();
        Function<ToDoubleFunction<Point>, List<String>> path = height -> points.stream()
                .map(point -> Svg.at(x.applyAsDouble(point.x()), y.applyAsDouble(height.applyAsDouble(point))))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean banded = points.stream()
                .anyMatch(point -> y.applyAsDouble(point.lower()) - y.applyAsDouble(point.upper()) > 0.5);
        if (points.isEmpty()) {
            return false;
        }
        switch (one.style()) {
            case LEVEL ->
                stroke(
                        svg,
                        "M"
                                + Svg.at(
                                        x.applyAsDouble(-1e300),
                                        y.applyAsDouble(points.get(0).y())) + "H" + Svg.number(x.applyAsDouble(1e300)),
                        colour,
                        dash,
                        2);
            case MARK ->
                stroke(
                        svg,
                        "M" + Svg.at(x.applyAsDouble(points.get(0).x()), TOP) + "v" + Svg.number(PLOT_HEIGHT),
                        colour,
                        dash,
                        2);
            case DOTS ->
                points.forEach(point -> {
                    svg.line(
                            x.applyAsDouble(point.x()),
                            y.applyAsDouble(point.lower()),
                            x.applyAsDouble(point.x()),
                            y.applyAsDouble(point.upper()),
                            colour);
                    svg.add(
                            "circle",
                            "cx",
                            x.applyAsDouble(point.x()),
                            "cy",
                            y.applyAsDouble(point.y()),
                            "r",
                            3.0,
                            "fill",
                            colour);
                });
            case LINE, THIN -> {
                if (banded) {
                    List<String> back = path.apply(Point::lower);
                    Collections.reverse(back);
                    svg.add(
                            "path",
                            "d",
                            "M" + String.join("L", path.apply(Point::upper)) + "L" + String.join("L", back) + "Z",
                            "fill",
                            colour,
                            "fill-opacity",
                            "0.18");
                }
                stroke(
                        svg,
                        "M" + String.join("L", path.apply(Point::y)),
                        colour,
                        dash,
                        one.style() == Style.THIN ? 1 : 2);
            }
        }
        return banded;
    }

    private static void stroke(Svg svg, String path, String colour, String dash, int width) {
        svg.add(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                width,
                "stroke-dasharray",
                dash,
                "stroke-linejoin",
                "round");
    }
}
