package dev.reliability.sim.internal.system;

import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.renewal.RoughCycle;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import dev.reliability.sim.internal.plant.CompiledPlant;
import dev.reliability.sim.internal.plant.StationaryStart;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How many stretches of the long run to simulate, and how long, for a budget of events. */
final class StretchPlan {
    private static final double USUAL_EVENTS = 3e6;

    /** The events of a run that is longer so as to see more cycles of its slowest component. */
    private static final double EVENTS_FOR_SLOW_CYCLES = 1.2e7;

    /** The events of a stretch that cannot do with a shorter warm-up. */
    private static final double MOST_EVENTS_OF_ONE = 1e6;

    private static final int FEWEST_STRETCHES = 40;
    private static final int MOST_STRETCHES = 10_000;
    private static final double WANTED_CYCLES = 100;
    private static final int MOST_MULTIPLES = 1000;
    private static final int FEW = 4;
    private static final int NEIGHBOURS = 100;

    final double length;
    final long count;

    /** The periods of what repeats for ever, in ascending order. */
    private final double[] periods;

    private final double longestStop;
    private final double ifInStep;

    /** Takes whether the units keep in step, so that many short stretches tell more than a few long ones. */
    StretchPlan(CompiledPlant plant, StationaryStart start, WarmUp warmUp, double effort, boolean inStep) {
        periods = periodsOf(plant, start);
        double longestPeriod = periods.length > 0 ? periods[periods.length - 1] : 0;
        longestStop = Math.max(longestPeriod, warmUp.longestJobs());
        ifInStep = inStep
                ? start.cycles.stream()
                        .mapToDouble(RoughCycle::unavailability)
                        .max()
                        .orElseThrow()
                : 0;
        double perWarmUp = Stretches.PARTS / 2.0;
        double least = perWarmUp * Math.max(warmUp.least(), 4 * longestPeriod);
        double rate = (plant.eventsUntil(least) - plant.units) / least;
        double usual = USUAL_EVENTS * effort / FEWEST_STRETCHES / rate;
        if (!(least <= Math.max(MOST_EVENTS_OF_ONE / rate, 2 * usual))) {
            throw new NoAnswerException(
                    "simulating the long run would take too many events; the mean figures over a horizon come close");
        }
        double affordable = EVENTS_FOR_SLOW_CYCLES * effort / FEWEST_STRETCHES / rate;
        double slowest = IntStream.range(0, start.cycles.size())
                .mapToDouble(start::memoryOf)
                .max()
                .orElseThrow();
        double wanted = Math.max(
                perWarmUp * warmUp.forTails(affordable / perWarmUp),
                Math.max(inStep ? 0 : usual, Math.min(inStep ? usual : affordable, WANTED_CYCLES * slowest)));
        length =
                inWholePeriods(Math.max(least, Math.min(wanted, plant.rounding().longestRun())));
        double events = rate * length + plant.units;
        count = (long) Math.max(FEWEST_STRETCHES, Math.min(MOST_STRETCHES, USUAL_EVENTS * effort / events));
    }

    private static double[] periodsOf(CompiledPlant plant, StationaryStart start) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int c = 0; c < start.cycles.size(); c++) {
            Component part = plant.model.components().get(c);
            RoughCycle cycle = start.cycles.get(c);
            part.inspection().ifPresent(inspection -> found.add(inspection.every()));
            part.preventive().filter(Preventive::byCalendar).ifPresent(service -> found.add(service.interval()));
            if (start.isPeriodic(c)) {
                found.add(cycle.length());
            }
        }
        plant.model.commonCauses().stream()
                .filter(cause -> cause.every() instanceof Fixed)
                .forEach(cause -> found.add(cause.every().mean()));
        return found.build().filter(period -> period > 0).sorted().distinct().toArray();
    }

    /** Makes each part a whole number of all periods if it can, and else of the longest, so that none biases a mean. */
    private double inWholePeriods(double wanted) {
        if (periods.length == 0) {
            return wanted;
        }
        double longest = periods[periods.length - 1];
        double common = IntStream.rangeClosed(1, MOST_MULTIPLES)
                .mapToDouble(multiple -> multiple * longest)
                .filter(span -> Stretches.PARTS * span <= 2 * wanted)
                .filter(span -> Arrays.stream(periods).allMatch(period -> divides(period, span)))
                .findFirst()
                .orElse(longest);
        return Stretches.PARTS * common * Math.ceil(wanted / (Stretches.PARTS * common));
    }

    private static boolean divides(double period, double span) {
        return Math.abs(span / period - Math.rint(span / period)) < 1e-12 * span / period;
    }

    /** Returns the share by which a mean can be out because the ends of a stretch cut through a period. */
    double edges(Stretches stretches) {
        return Arrays.stream(periods)
                .filter(period -> !divides(period, stretches.warmUp / 2))
                .map(period -> period / stretches.measured)
                .max()
                .orElse(0);
    }

    /** Returns whether two periods, or small multiples of them, slip past each other only a few times in a stretch. */
    boolean hasSlowBeat(Stretches stretches) {
        for (int i = 1; i < periods.length; i++) {
            for (int j = Math.max(0, i - NEIGHBOURS); j < i; j++) {
                boolean repeats =
                        divides(periods[i], stretches.warmUp / 2) && divides(periods[j], stretches.warmUp / 2);
                for (int multiple = 1;
                        multiple <= FEW && !repeats && !divides(periods[j], multiple * periods[i]);
                        multiple++) {
                    double slip = Math.abs(Math.IEEEremainder(multiple * periods[i], periods[j]));
                    if (FEW * periods[i] * periods[j] / slip > stretches.measured) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns the share of a stretch that an outage can take. Units in step repeat theirs in every cycle. */
    double shareOfOneOutage(Stretches stretches) {
        return Math.min(1, ifInStep + longestStop / stretches.measured);
    }

    /** Returns the most stretches that a precision may take. */
    long mostForPrecision() {
        return Math.max(count, MOST_STRETCHES);
    }
}
