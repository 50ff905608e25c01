package dev.reliability.sim;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.Landmarks;
import dev.reliability.core.internal.Layout;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import dev.reliability.core.system.WhileDown;
import dev.reliability.sim.internal.Streams;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A system model compiled to primitive arrays. Immutable, and shared by all threads. */
final class Plant {
    /** Times this close, relative to their size, are one instant: 0.1 + 0.2 is then simultaneous with 0.3. */
    static final double SAME_INSTANT = 1 + 1e-12;

    static final long MOST_EVENTS = 1_000_000_000;

    /** More tables than this would push each other out of the cache. */
    private static final int MOST_TABLES = 24;

    final Map<Distribution, StripTable> tables = new HashMap<>();
    final SystemModel model;
    final Layout layout;
    final int units;
    final int[] componentOf;
    final long[] streamOf;
    final Wiring wiring;

    Plant(SystemModel model) {
        this.model = model;
        layout = new Layout(model);
        units = layout.units().size();
        componentOf = layout.units().stream().mapToInt(Layout.Unit::component).toArray();
        long[] names = model.components().stream()
                .mapToLong(component -> Streams.key(component.name()))
                .toArray();
        streamOf = layout.units().stream()
                .mapToLong(unit -> Streams.key(names[unit.component()], unit.copy()))
                .toArray();
        wiring = new Wiring(layout);
        model.components().stream()
                .flatMap(component -> Stream.concat(Stream.of(component.life()), component.repair().stream()))
                .filter(time -> !(time instanceof Exponential))
                .distinct()
                .limit(MOST_TABLES)
                .forEach(time -> StripTable.of(time).ifPresent(table -> tables.put(time, table)));
    }

    /** Returns whether each unit's history is its own, and no two events can fall on one instant. */
    boolean hasIndependentUnits() {
        return model.whileDown() == WhileDown.RUNNING
                && model.components().stream().noneMatch(c -> Landmarks.hasAtoms(c.life()));
    }

    boolean isDeterministic() {
        return model.components().stream()
                .allMatch(c -> c.life() instanceof Fixed
                        && c.repair().map(Fixed.class::isInstance).orElse(true));
    }

    /** Returns roughly how many events there are up to a time. */
    double eventsUntil(double end) {
        double events = 0;
        for (int c = 0; c < model.components().size(); c++) {
            Component component = model.components().get(c);
            double cycle = component
                    .repair()
                    .map(repair -> typical(component.life()) + typical(repair))
                    .orElse(Double.POSITIVE_INFINITY);
            events += layout.copies(c) * (1 + 2 * end / cycle);
        }
        return events;
    }

    static double typical(Distribution time) {
        double mean = time.mean();
        return Double.isFinite(mean) ? mean : time.quantile(0.9);
    }

    static NoAnswerException tooManyEvents() {
        return new NoAnswerException("a replication would have more than " + MOST_EVENTS
                + " events; shorten the horizon, or check that all times are in the same unit");
    }
}
