package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.DOWN_TIME_BY_CAUSE;
import static dev.reliability.core.Measure.FAILURES;
import static dev.reliability.core.Measure.MEAN_UNAVAILABILITY;
import static dev.reliability.core.Measure.SERVICES;
import static dev.reliability.core.Measure.UNAVAILABILITY;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Truths over a horizon for a repaired unit with any laws and perhaps a service by age. Every time is rounded to a
 * lattice, on which the renewal equation is a recursion. Fixed times must lie on the lattice.
 */
final class RenewalEquation {
    private final Component unit;
    private final double step;
    private final int cells;

    // The expected number of each event at each point of the lattice.
    private final double[] failures;
    private final double[] services;
    private final double[] repairsEnded;
    private final double[] servicesEnded;

    private RenewalEquation(Component unit, double horizon, double step) {
        this.unit = unit;
        this.step = step;
        cells = (int) Math.round(horizon / step);
        double age = unit.preventive().map(Preventive::interval).orElse(Double.POSITIVE_INFINITY);
        double[] toFailure = masses(unit.life(), age);
        double[] repair = masses(unit.repair().orElseThrow(), Double.POSITIVE_INFINITY);
        double[] service =
                masses(unit.preventive().map(Preventive::duration).orElse(Fixed.at(0)), Double.POSITIVE_INFINITY);
        double[] toService = masses(Fixed.at(Math.min(age, 2 * horizon)), Double.POSITIVE_INFINITY);
        Arrays.setAll(toService, k -> toService[k] == 0 ? 0 : unit.life().survival(age));

        double[] starts = starts(convolve(toFailure, repair), convolve(toService, service));
        failures = convolve(toFailure, starts);
        services = convolve(toService, starts);
        repairsEnded = convolve(repair, failures);
        servicesEnded = convolve(service, services);
    }

    /** The figures of one unit. */
    static List<Truth> ofUnit(Component unit, Period period, double step) {
        return withErrors(h -> new RenewalEquation(unit, period.horizon(), h).figures(period), step);
    }

    /** The mean unavailability of two independent copies in parallel: the mean of the square of one's own. */
    static List<Truth> ofParallelPair(Component unit, double horizon, double step) {
        return withErrors(h -> new RenewalEquation(unit, horizon, h).figuresOfPair(), step);
    }

    /** The error is taken to be the change from a lattice that is twice as coarse. */
    private static List<Truth> withErrors(DoubleFunction<List<Truth>> onLattice, double step) {
        List<Truth> fine = onLattice.apply(step);
        List<Truth> coarse = onLattice.apply(2 * step);
        return IntStream.range(0, fine.size())
                .mapToObj(i -> new Truth(
                        fine.get(i).measure(),
                        fine.get(i).key(),
                        fine.get(i).value(),
                        Math.abs(fine.get(i).value() - coarse.get(i).value())))
                .toList();
    }

    private List<Truth> figures(Period period) {
        double inRepair = Arrays.stream(inProgress(failures, repairsEnded)).sum() / cells;
        double inService = Arrays.stream(inProgress(services, servicesEnded)).sum() / cells;
        List<Truth> truths = new ArrayList<>();
        truths.add(Truth.of(MEAN_UNAVAILABILITY, inRepair + inService));
        truths.add(Truth.of(FAILURES, unit.name(), upTo(failures, period.horizon())));
        for (double time : period.times()) {
            double stops = upTo(failures, time) + upTo(services, time);
            truths.add(Truth.of(UNAVAILABILITY, time, stops - upTo(repairsEnded, time) - upTo(servicesEnded, time)));
        }
        if (unit.preventive().isPresent()) {
            truths.add(Truth.of(SERVICES, unit.name(), upTo(services, period.horizon())));
            truths.add(Truth.of(DOWN_TIME_BY_CAUSE, "repair", inRepair / (inRepair + inService)));
            truths.add(Truth.of(DOWN_TIME_BY_CAUSE, "service", inService / (inRepair + inService)));
        }
        return truths;
    }

    private List<Truth> figuresOfPair() {
        double[] inRepair = inProgress(failures, repairsEnded);
        double[] inService = inProgress(services, servicesEnded);
        double bothDown = IntStream.range(0, cells)
                .mapToDouble(k -> Math.pow(inRepair[k] + inService[k], 2))
                .sum();
        return List.of(Truth.of(MEAN_UNAVAILABILITY, bothDown / cells));
    }

    /** Returns the probability that a time rounds to each point and is no longer than a limit. */
    private double[] masses(Distribution time, double limit) {
        double[] masses = new double[cells + 1];
        double before = 1;
        for (int k = 0; k <= cells; k++) {
            double after = time.survival(Math.min(limit, (k + 0.5) * step));
            masses[k] = before - after;
            before = after;
        }
        return masses;
    }

    /** Solves u = δ + c ∗ u for the starts as new, where a cycle c ends in one of two ways. */
    private double[] starts(double[] byRepair, double[] byService) {
        double[] cycle = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> byRepair[k] + byService[k])
                .toArray();
        int longest = lastThatCounts(cycle);
        double[] starts = new double[cells + 1];
        starts[0] = 1;
        for (int k = 0; k <= cells; k++) {
            starts[k] /= 1 - cycle[0];
            for (int j = 1; j <= Math.min(longest, cells - k); j++) {
                starts[k + j] += starts[k] * cycle[j];
            }
        }
        return starts;
    }

    private double[] convolve(double[] masses, double[] events) {
        double[] later = new double[cells + 1];
        for (int j = lastThatCounts(masses); j >= 0; j--) {
            for (int k = 0; masses[j] > 0 && k + j <= cells; k++) {
                later[k + j] += masses[j] * events[k];
            }
        }
        return later;
    }

    /** Masses below the rounding of their sum add nothing but work. */
    private static int lastThatCounts(double[] masses) {
        int last = masses.length - 1;
        while (last > 0 && masses[last] < 1e-18) {
            last--;
        }
        return last;
    }

    /** Returns the probability that a job is in progress between each point and the next. */
    private double[] inProgress(double[] begun, double[] ended) {
        double[] open =
                IntStream.range(0, cells).mapToDouble(k -> begun[k] - ended[k]).toArray();
        for (int k = 1; k < cells; k++) {
            open[k] += open[k - 1];
        }
        return open;
    }

    /** Half of what was rounded to the last point came before it. */
    private double upTo(double[] events, double time) {
        int last = (int) Math.round(time / step);
        return Arrays.stream(events, 0, last).sum() + events[last] / 2;
    }
}
