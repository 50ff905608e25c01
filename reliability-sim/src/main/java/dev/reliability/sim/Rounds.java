package dev.reliability.sim;

import dev.reliability.core.system.CommonCause;
import dev.reliability.core.system.Preventive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** What comes round to many units at once: services by the calendar, and shocks. Each has one timer. */
final class Rounds implements EventLoop.Timed {
    private final EventLoop loop;
    private final Draws draws;
    private final int firstTimer;
    private final List<CommonCause> causes;
    private final double[] intervals;
    private final long[] done;
    private final int[] streams;
    private final DoubleSupplier[] gaps;

    /** The units of each round of services, and then of each shock. */
    private final int[][] units;

    Rounds(EventLoop loop, Plant plant, Draws draws, List<EventLoop.Timed> owners) {
        this.loop = loop;
        this.draws = draws;
        firstTimer = owners.size();
        causes = plant.model.commonCauses();
        Map<Double, List<String>> serviced = new LinkedHashMap<>();
        plant.model
                .components()
                .forEach(component -> component
                        .preventive()
                        .filter(Preventive::byCalendar)
                        .ifPresent(
                                service -> serviced.computeIfAbsent(service.interval(), interval -> new ArrayList<>())
                                        .add(component.name())));
        intervals = serviced.keySet().stream().mapToDouble(interval -> interval).toArray();
        done = new long[intervals.length];
        streams = causes.stream()
                .mapToInt(cause -> draws.addStream("shock " + cause.name()))
                .toArray();
        gaps = causes.stream().map(cause -> draws.sampler(cause.every())).toArray(DoubleSupplier[]::new);
        units = Stream.concat(serviced.values().stream(), causes.stream().map(CommonCause::fails))
                .map(names -> plant.layout.unitsOf(names).toArray())
                .toArray(int[][]::new);
        owners.addAll(Collections.nCopies(units.length, this));
    }

    @Override
    public void start() {
        Arrays.fill(done, 0);
        for (int round = 0; round < units.length; round++) {
            schedule(round);
        }
    }

    private void schedule(int round) {
        int cause = round - intervals.length;
        loop.calendar.set(
                firstTimer + round,
                cause < 0
                        ? (double) ++done[round] * intervals[round]
                        : loop.now + draws.draw(streams[cause], gaps[cause]));
    }

    @Override
    public void fire(int timer) {
        int round = timer - firstTimer;
        boolean shock = round >= intervals.length;
        if (shock) {
            loop.trace(causes.get(round - intervals.length).name(), "shock");
        }
        for (int unit : units[round]) {
            if (shock && loop.status[unit] == Status.WORKS) {
                loop.fail(unit);
            } else if (!shock && (loop.status[unit] == Status.WORKS || loop.status[unit] == Status.AWAITS_INSPECTION)) {
                loop.service(unit);
            }
        }
        schedule(round);
    }
}
