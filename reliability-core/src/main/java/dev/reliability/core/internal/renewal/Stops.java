package dev.reliability.core.internal.renewal;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import java.util.ArrayList;
import java.util.List;

/**
 * The stops of a unit that starts new and keeps a rhythm. Cycle by cycle their dates blur, and fewer units keep it.
 *
 * @param first the middle of the first stop
 * @param length how long one lasts
 * @param chance the probability that the first takes place
 * @param spread how much the date of the first varies
 * @param period the time from one to the next
 * @param jitter how much that varies
 * @param keep the share of the units that keep the rhythm through a cycle
 */
record Stops(double first, double length, double chance, double spread, double period, double jitter, double keep) {
    /** With fewer units than this reaching their service, it is the failures that set the rhythm. */
    private static final double FEW_SERVICED = 0.05;

    /**
     * Returns the services and the failures of a component, as far as they come at dates that can be foreseen.
     *
     * @param turns how many services of other units a crew may have to do first, or −1 if they never overlap
     */
    static List<Stops> of(Component component, RoughCycle cycle, int turns) {
        Distribution life = component.life();
        double kept = component.repairEffect().kept();
        Preventive service = component.preventive().orElse(null);
        List<Stops> stops = new ArrayList<>();
        if (service != null && (service.byCalendar() || life.survival(service.interval()) >= FEW_SERVICED)) {
            double age = service.interval();
            double length = cycle.perService();
            double failed = life.cdf(age);
            boolean free = !service.byCalendar();
            // A repair that keeps the age only delays the service.
            double delays = kept * cycle.perFailure() * 3 * Math.sqrt(failed);
            double jitter = free ? Math.hypot(Times.spread(service.duration()), delays) : 0;
            double keep = free ? 1 - failed * (1 - kept) : 1;
            double period = free ? age + length : age;
            if (turns >= 0) {
                double queue = turns * length;
                double chance = free ? 1 - failed * (1 - kept) : 1;
                stops.add(new Stops(age + (length + queue) / 2, length, chance, queue, period, jitter, keep));
            }
            stops.add(failures(life, failed, cycle, period, jitter, keep));
        } else if (kept == 0 && !(life instanceof Exponential)) {
            double repairs = component.repair().map(Times::spread).orElse(0.0);
            stops.add(failures(life, 1, cycle, cycle.length(), Math.hypot(Times.spread(life), repairs), 1));
        }
        stops.removeIf(some -> !(some.length * some.chance > 0 && some.isDistinct(0, 0)));
        return stops;
    }

    private static Stops failures(
            Distribution life, double failed, RoughCycle cycle, double period, double jitter, double keep) {
        double early = life.quantile(0.05 * failed);
        double late = life.quantile(0.95 * failed);
        double length = cycle.perFailure();
        return new Stops((early + late + length) / 2, length, failed, late - early, period, jitter, keep);
    }

    /** Returns whether the rhythm is kept for ever, so that it belongs to the long run. */
    boolean isLocked() {
        return keep == 1 && jitter == 0;
    }

    /** Returns the width of the window that holds the stop of a cycle, counted from 0. */
    double width(int cycle) {
        return Math.sqrt(length * length + spread * spread + cycle * jitter * jitter);
    }

    /** Returns the probability of being in that stop within its window. */
    double height(int cycle) {
        return chance * Math.pow(keep, cycle) * length / width(cycle);
    }

    /** Returns whether that window still stands out from a unit's mean unavailability. */
    boolean isDistinct(int cycle, double unavailability) {
        return width(cycle) < period && height(cycle) > unavailability / 10;
    }
}
