package dev.reliability.study.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** The states of a small chain on a ring. A start that most states touch goes in the middle. */
final class StateGraph {
    static final int MOST_STATES = 20;
    private static final double NODE = 11;
    private static final double RING = 130;

    private StateGraph() {}

    /** Takes the states with the start first, and the arrows as pairs of their positions. */
    static Picture of(List<String> names, IntPredicate up, List<List<Integer>> arrows) {
        int n = names.size();
        boolean hub =
                n > 6 && arrows.stream().filter(arrow -> arrow.contains(0)).count() >= n - 1;
        List<String> labels = names.stream().map(name -> Svg.shorten(name, 22)).toList();
        double width = Math.max(
                Chart.WIDTH,
                2
                        * (RING
                                + 26
                                + Svg.LETTER
                                        * labels.stream()
                                                .mapToInt(String::length)
                                                .max()
                                                .orElse(0)));
        double middle = 66 + RING;
        // The ring is spaced evenly in height, so that labels near its top and bottom do not run into each other.
        int onRing = hub ? n - 1 : n;
        int rows = (onRing + 1) / 2;
        double[][] places = new double[n][];
        for (int i = 0; i < n; i++) {
            int slot = hub ? i - 1 : i;
            double height = 2 * ((slot < rows ? slot : 2 * rows - 1 - slot) + 0.5) / rows - 1;
            places[i] = slot < 0
                    ? new double[] {width / 2, middle}
                    : new double[] {
                        width / 2 + (slot < rows ? -RING : RING) * Math.sqrt(1 - height * height),
                        middle + 1.15 * RING * height
                    };
        }
        Svg svg = new Svg();
        svg.heading("States and transitions");
        arrows.stream().distinct().forEach(arrow -> arrow(svg, places[arrow.get(0)], places[arrow.get(1)]));
        for (int i = 0; i < n; i++) {
            node(svg, places[i][0], places[i][1], up.test(i));
            double side = Math.signum(places[i][0] - width / 2);
            svg.text(
                    places[i][0] + side * (NODE + 6),
                    places[i][1] + (side == 0 ? 28 : 5),
                    side < 0 ? "end" : side > 0 ? "start" : "middle",
                    labels.get(i),
                    "stroke",
                    "white",
                    "stroke-width",
                    4,
                    "paint-order",
                    "stroke");
        }
        double legend = middle + RING + 44;
        node(svg, 20, legend, true);
        svg.text(38, legend + 5, "start", "up");
        node(svg, 90, legend, false);
        svg.text(108, legend + 5, "start", "down");
        return svg.finish("States and transitions", width, legend + 20);
    }

    private static void node(Svg svg, double x, double y, boolean up) {
        if (up) {
            svg.add("circle", "cx", x, "cy", y, "r", NODE, "fill", Svg.COLOURS.get(0));
        } else {
            svg.add("rect", "x", x - 9, "y", y - 9, "width", 18, "height", 18, "fill", Svg.COLOURS.get(1));
        }
    }

    private static void arrow(Svg svg, double[] from, double[] to) {
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        if (length == 0) {
            svg.add("circle", "cx", from[0], "cy", from[1] - 14, "r", 9, "fill", "none", "stroke", "#666666");
            return;
        }
        double dx = (to[0] - from[0]) / length;
        double dy = (to[1] - from[1]) / length;
        // Shifted sideways, so that the way back has room.
        BiFunction<Double, Double, String> at = (along, aside) ->
                Svg.at(from[0] + along * dx - (aside + 3.5) * dy, from[1] + along * dy + (aside + 3.5) * dx);
        double tip = length - Math.max(NODE + 3, length > 90 ? 0.3 * length : 0);
        svg.add(
                "path",
                "d",
                "M" + at.apply(NODE, 0.0) + "L" + at.apply(length - NODE, 0.0),
                "stroke",
                "#888888",
                "fill",
                "none");
        svg.add(
                "path",
                "d",
                "M" + at.apply(tip, 0.0) + "L" + at.apply(tip - 8, 3.0) + "L" + at.apply(tip - 8, -3.0) + "Z",
                "fill",
                "#444444");
    }
}
