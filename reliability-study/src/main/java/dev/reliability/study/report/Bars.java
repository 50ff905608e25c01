package dev.reliability.study.report;

import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The largest few of some named figures, as bars with their values written out. */
final class Bars {
    private static final int MOST = 10;
    private static final double ROW = 36;

    private Bars() {}

    /** Returns the picture, if the results have the measure for more than one name. */
    static Stream<Picture> of(String title, Results results, Measure measure, Wording wording) {
        if (!results.measures().contains(measure) || results.list(measure).size() < 2) {
            return Stream.empty();
        }
        List<Figure> all = Figure.of(results, measure);
        List<Figure> shown = all.stream()
                .sorted(Comparator.comparingDouble(figure -> -figure.estimate().value()))
                .limit(MOST)
                .toList();
        double largest = shown.get(0).estimate().value();
        Svg svg = new Svg();
        svg.heading(title + (all.size() > MOST ? " (top " + MOST + " of " + all.size() + ")" : ""));
        double y = 48;
        for (Figure figure : shown) {
            double value = figure.estimate().value();
            String written = measure.unit() == Measure.Unit.PROBABILITY
                    ? Wording.digits(100 * value, 3, RoundingMode.HALF_EVEN) + " %"
                    : Wording.digits(value, 3, RoundingMode.HALF_EVEN) + " " + wording.unit(figure);
            svg.text(8, y, "start", Svg.shorten(figure.qualifier(), 40));
            svg.text(Chart.WIDTH - 8, y, "end", Svg.shorten(written, 24));
            svg.add(
                    "rect",
                    "x",
                    8,
                    "y",
                    y + 5,
                    "height",
                    11,
                    "width",
                    value > 0 ? (Chart.WIDTH - 16) * Math.min(1, value / largest) : 0.0,
                    "fill",
                    Svg.COLOURS.get(0));
            y += ROW;
        }
        return Stream.of(svg.finish(title, Chart.WIDTH, y - 10));
    }
}
