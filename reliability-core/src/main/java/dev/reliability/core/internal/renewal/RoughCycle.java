package dev.reliability.core.internal.renewal;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Inspection;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.RepairEffect;
import dev.reliability.core.system.SystemModel;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Roughly what a unit goes through from new to new again, if it never waits for a crew or a part.
 *
 * @param up its time up
 * @param failures its failures, of which imperfect repair allows many
 * @param services its services
 * @param perFailure its time down for each failure
 * @param perService its time down for each service
 */
public record RoughCycle(double up, double failures, double services, double perFailure, double perService)
        implements Serializable {
    /** A unit that no service renews has reached its usual virtual age after so many failures, if it has one. */
    private static final double FAILURES_TO_SETTLE = 1e4;

    private static final double MOST_FAILURES = 1e15;

    /** Returns each component's cycle within a span of time, which may be infinite. Longer times are cut off there. */
    public static List<RoughCycle> of(SystemModel model, double span) {
        Map<List<?>, RoughCycle> known = new HashMap<>();
        return model.components().stream()
                .map(part -> known.computeIfAbsent(timesOf(part), times -> of(part, span)))
                .toList();
    }

    /** Returns all that a cycle depends on, so that like components can share the work. */
    public static List<?> timesOf(Component part) {
        return List.of(
                part.life(),
                part.repair(),
                part.repairEffect(),
                part.preventive(),
                part.inspection(),
                part.crew().map(Crew::callOut));
    }

    private static RoughCycle of(Component component, double span) {
        Optional<Preventive> service = component.preventive().filter(planned -> planned.interval() <= span);
        double oldest = service.map(Preventive::interval).orElse(span);
        double perService =
                service.map(planned -> Times.meanUpTo(planned.duration(), span)).orElse(0.0);
        double perFailure = downAfterFailure(component, span);
        Distribution life = component.life();
        boolean byCalendar = service.filter(Preventive::byCalendar).isPresent();
        if (component.repairEffect().kept() > 0 && life.cumulativeHazard(oldest) > 1) {
            boolean byAge = service.isPresent() && !byCalendar;
            return worn(component, byAge ? span : oldest, byAge ? oldest : Double.POSITIVE_INFINITY, perFailure)
                    .with(service.isPresent() ? 1 : 0, perService);
        }
        double up = Times.meanUpTo(life, oldest);
        double failures = life.cdf(oldest);
        double services = byCalendar
                ? (up + failures * Math.min(perFailure, oldest)) / oldest
                : service.isPresent() ? life.survival(oldest) : 0;
        return new RoughCycle(up, failures, services, perFailure, perService);
    }

    private static double downAfterFailure(Component component, double span) {
        if (component.repair().isEmpty()) {
            return span;
        }
        double hidden = component.inspection().map(Inspection::every).orElse(0.0) / 2;
        double callOut = component
                .crew()
                .map(crew -> Times.meanUpTo(crew.callOut(), span))
                .orElse(0.0);
        return Math.min(
                span, hidden + callOut + Times.meanUpTo(component.repair().get(), span));
    }

    /** Follows the virtual age from failure to failure, a tenth more of them at each step, until a time or an age. */
    private static RoughCycle worn(Component component, double span, double lastAge, double perFailure) {
        Distribution life = component.life();
        RepairEffect effect = component.repairEffect();
        double kept = effect.kept();
        double most = Math.min(span, lastAge) < Double.POSITIVE_INFINITY ? MOST_FAILURES : FAILURES_TO_SETTLE;
        double limit =
                lastAge < Double.POSITIVE_INFINITY && effect.onWholeAge() && kept < 1 ? FAILURES_TO_SETTLE : most;
        double age = 0;
        double up = 0;
        double failures = 0;
        while (failures < limit) {
            double found = life.inverseCumulativeHazard(life.cumulativeHazard(age) + 1) - age;
            double run = found > 0 ? found : 0;
            double left = span - up - (failures > 0 ? failures * perFailure : 0);
            // A life that is used up and repaired in no time would stop the clock, unless the unit has to wait.
            boolean stalls = run + perFailure == 0;
            if (failures > 0 && (stalls || run >= left || age + run >= lastAge || run == Double.POSITIVE_INFINITY)) {
                up += Math.max(0, Math.min(run, Math.min(left, lastAge - age)));
                break;
            }
            double step = Math.max(1, Math.min(failures / 10, left / (run + perFailure)));
            failures += step;
            up += step * run;
            double fading = effect.onWholeAge() ? Math.pow(kept, step) : 1;
            age = fading * age + kept * run * (fading < 1 ? (1 - fading) / (1 - kept) : step);
        }
        return new RoughCycle(up, failures, 0, perFailure, 0);
    }

    private RoughCycle with(double serviced, double each) {
        return new RoughCycle(up, failures, serviced, perFailure, each);
    }

    public double down() {
        // An ending that never happens adds nothing, even if it would take for ever.
        return (failures > 0 ? failures * perFailure : 0) + (services > 0 ? services * perService : 0);
    }

    public double length() {
        return up + down();
    }

    public double failureRate() {
        return length() > 0 ? failures / length() : 0;
    }

    public double serviceRate() {
        return length() > 0 ? services / length() : 0;
    }

    /** Returns the share of the time for which the unit is down. */
    public double unavailability() {
        return down() > 0 ? 1 / (1 + up / down()) : 0;
    }
}
