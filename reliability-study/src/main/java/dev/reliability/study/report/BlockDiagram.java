package dev.reliability.study.report;

import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A reliability block diagram. Copies are drawn once in a frame, and what would be too much is summed up in a box. */
final class BlockDiagram {
    private static final int MOST_MEMBERS = 7;
    private static final int MOST_DEPTH = 4;
    private static final double GAP = 14;

    /** Something with a size, whose wire enters and leaves at a height {@code wire} below its top. */
    private record Shape(double width, double height, double wire, BiConsumer<Double, Double> draw) {}

    private final Svg svg = new Svg();

    private BlockDiagram() {}

    static Picture of(String title, Block structure) {
        BlockDiagram diagram = new BlockDiagram();
        Shape shape = diagram.shape(structure, 0);
        double width = Math.max(Chart.WIDTH, shape.width() + 4 * GAP);
        double left = (width - shape.width()) / 2;
        diagram.svg.heading(title);
        diagram.svg.line(left - GAP, 36 + shape.wire(), left, 36 + shape.wire(), Svg.INK);
        diagram.svg.line(
                left + shape.width(), 36 + shape.wire(), left + shape.width() + GAP, 36 + shape.wire(), Svg.INK);
        shape.draw().accept(left, 36.0);
        return diagram.svg.finish(title, width, shape.height() + 48);
    }

    private Shape shape(Block block, int depth) {
        if (!(block instanceof Group group)) {
            return box(((Component) block).name());
        }
        String rule = group.kind() == Group.Kind.SERIES
                ? group.size() + " in series"
                : group.required() + " of " + group.size() + (group.kind() == Group.Kind.STANDBY ? ", standby" : "");
        if (depth == MOST_DEPTH) {
            return box("[" + rule + "]");
        }
        List<Shape> members = new ArrayList<>(group.members().stream()
                .limit(MOST_MEMBERS)
                .map(member -> shape(member, depth + 1))
                .toList());
        if (group.members().size() > MOST_MEMBERS) {
            members.add(box("[" + (group.members().size() - MOST_MEMBERS) + " more]"));
        }
        if (group.isCopies()) {
            return framed(rule, members.get(0));
        }
        return group.kind() == Group.Kind.SERIES ? inRow(members) : framed(rule, inColumn(members));
    }

    private Shape box(String name) {
        String text = Svg.shorten(name, 22);
        double width = 18 + Svg.LETTER * text.length();
        return new Shape(width, 30, 15, (x, y) -> {
            svg.add(
                    "rect",
                    "x",
                    x,
                    "y",
                    y,
                    "width",
                    width,
                    "height",
                    30,
                    "rx",
                    3,
                    "fill",
                    "#e5f1f7",
                    "stroke",
                    Svg.COLOURS.get(0));
            svg.text(x + width / 2, y + 20, "middle", text);
        });
    }

    private Shape framed(String label, Shape inner) {
        double width = Math.max(inner.width() + 2 * GAP, 16 + Svg.LETTER * label.length());
        return new Shape(width, inner.height() + 36, inner.wire() + 26, (x, y) -> {
            svg.add(
                    "rect",
                    "x",
                    x,
                    "y",
                    y,
                    "width",
                    width,
                    "height",
                    inner.height() + 36,
                    "rx",
                    6,
                    "fill",
                    "none",
                    "stroke",
                    "#888888",
                    "stroke-dasharray",
                    "4 3");
            svg.text(x + 8, y + 18, "start", label, "font-style", "italic");
            centred(inner, x, y + 26, width);
        });
    }

    private void centred(Shape shape, double x, double y, double width) {
        double margin = (width - shape.width()) / 2;
        svg.line(x, y + shape.wire(), x + margin, y + shape.wire(), Svg.INK);
        svg.line(x + width - margin, y + shape.wire(), x + width, y + shape.wire(), Svg.INK);
        shape.draw().accept(x + margin, y);
    }

    private Shape inRow(List<Shape> members) {
        double wire = members.stream().mapToDouble(Shape::wire).max().orElseThrow();
        double below = members.stream()
                .mapToDouble(member -> member.height() - member.wire())
                .max()
                .orElseThrow();
        return new Shape(
                members.stream().mapToDouble(member -> member.width() + GAP).sum(), wire + below, wire, (x, y) -> {
                    double at = x;
                    for (Shape member : members) {
                        centred(member, at, y + wire - member.wire(), member.width() + GAP);
                        at += member.width() + GAP;
                    }
                });
    }

    private Shape inColumn(List<Shape> members) {
        double width = members.stream().mapToDouble(Shape::width).max().orElseThrow() + GAP;
        double height =
                members.stream().mapToDouble(member -> member.height() + 8).sum() - 8;
        Shape last = members.get(members.size() - 1);
        double first = members.get(0).wire();
        double lowest = height - last.height() + last.wire();
        return new Shape(width, height, (first + lowest) / 2, (x, y) -> {
            svg.line(x, y + first, x, y + lowest, Svg.INK);
            svg.line(x + width, y + first, x + width, y + lowest, Svg.INK);
            double at = y;
            for (Shape member : members) {
                centred(member, x, at, width);
                at += member.height() + 8;
            }
        });
    }
}
