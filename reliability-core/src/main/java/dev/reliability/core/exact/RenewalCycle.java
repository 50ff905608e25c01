package dev.reliability.core.exact;

import dev.reliability.core.Estimate;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Fixed;
import dev.reliability.core.internal.numerics.IntegrationCuts;
import dev.reliability.core.internal.numerics.Quadrature;
import dev.reliability.core.internal.renewal.Times;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Preventive;
import java.util.List;
import java.util.Optional;

/**
 * The means of one renewal cycle of a component, from new to new again. One without repair stays down for ever.
 *
 * @param up the mean time up
 * @param down the mean time down
 * @param crewTime the mean time for which it occupies a member of its crew, if it has one
 * @param failures the probability that the cycle ends in a failure
 * @param services the probability that it ends in a preventive service
 * @param stops the probability that the component goes down: a service that takes no time does not count
 * @param periodic whether all its times are fixed or listed, so that two such cycles can stay in step
 * @param error the relative numerical error of the times
 */
record RenewalCycle(
        double up,
        double down,
        double crewTime,
        double failures,
        double services,
        double stops,
        boolean periodic,
        double error) {
    static RenewalCycle of(Component component) {
        Distribution life = component.life();
        Optional<Preventive> service = component.preventive();
        if (component.repair().isEmpty()) {
            if (service.isPresent()) {
                throw new NoAnswerException("the formulas cannot take preventive renewal without repair");
            }
            return new RenewalCycle(0, Double.POSITIVE_INFINITY, 0, 0, 0, 0, false, 0);
        }
        Distribution callOut = component.crew().map(Crew::callOut).orElse(Fixed.at(0));
        Restoration repair = Restoration.of(callOut, component.repair().get());
        RenewalCycle cycle =
                service.isPresent() ? ageReplacement(life, repair, service.get()) : runToFailure(life, repair);
        if (Double.isInfinite(cycle.up) && Double.isInfinite(cycle.down)) {
            throw new NoAnswerException(
                    "the mean life and the mean repair time of " + component.name() + " are both infinite");
        }
        return cycle;
    }

    /** The time from a failure to the end of its repair. With no queue, that is the call-out and then the work. */
    private record Restoration(double mean, boolean discrete) {
        static Restoration of(Distribution callOut, Distribution work) {
            return new Restoration(callOut.mean() + work.mean(), Times.isDiscrete(callOut) && Times.isDiscrete(work));
        }
    }

    private static RenewalCycle runToFailure(Distribution life, Restoration repair) {
        boolean periodic = Times.isDiscrete(life) && repair.discrete();
        return new RenewalCycle(life.mean(), repair.mean(), repair.mean(), 1, 0, 1, periodic, 0);
    }

    /** With a service at age T, the cycle ends in a failure with probability F(T), and is up for ∫ S(t) dt up to T. */
    private static RenewalCycle ageReplacement(Distribution life, Restoration repair, Preventive service) {
        double failures = life.cdf(service.interval());
        double services = life.survival(service.interval());
        Distribution duration = service.duration();
        Estimate up = Quadrature.integrate(life::survival, 0, service.interval(), IntegrationCuts.of(List.of(life)));
        // An ending that never happens adds nothing, even if its mean time is infinite.
        double inRepair = failures > 0 ? failures * repair.mean() : 0;
        double inService = services > 0 ? services * duration.mean() : 0;
        double crewTime = inRepair + (service.usesCrew() ? inService : 0);
        double stops = failures + (duration.survival(0) > 0 ? services : 0);
        boolean discreteFailures = failures == 0 || (Times.isDiscrete(life) && repair.discrete());
        boolean periodic = discreteFailures && (services == 0 || Times.isDiscrete(duration));
        double error = up.value() > 0 ? up.error() / up.value() : 0;
        return new RenewalCycle(up.value(), inRepair + inService, crewTime, failures, services, stops, periodic, error);
    }

    double length() {
        return up + down;
    }
}
