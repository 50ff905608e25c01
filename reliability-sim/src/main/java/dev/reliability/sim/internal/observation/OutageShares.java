package dev.reliability.sim.internal.observation;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.Group;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import dev.reliability.sim.internal.plant.UnitStatus;
import dev.reliability.sim.internal.replication.ConfidenceIntervals;
import dev.reliability.sim.internal.replication.Tally;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who and what is to blame for the outages and the down time.
 *
 * @param model the system
 * @param layout the slots of the tally
 * @param tally the replications
 * @param intervals their intervals
 * @param method how they were played
 * @param unseen the most that outages which they did not meet add to the share of the time down
 */
public record OutageShares(
        SystemModel model,
        ObservationLayout layout,
        Tally tally,
        ConfidenceIntervals intervals,
        Method method,
        double unseen) {
    public void addTo(Results.Builder results) {
        if (tally.sum(ObservationLayout.OUTAGES) == 0) {
            results.leaveOut(Measure.OUTAGE_SHARE, "no outage was seen");
        } else {
            results.put(
                    Measure.OUTAGE_SHARE, SystemMeasures.perComponent(model, c -> share(layout.outagesCausedBy(c))));
        }
        if (tally.sum(ObservationLayout.DOWN_SHARE) == 0) {
            String reason = "no down time was seen";
            results.leaveOut(Measure.DOWN_TIME_SHARE, reason);
            if (layout.detailed()) {
                results.leaveOut(Measure.DOWN_TIME_BY_CAUSE, reason);
            }
            return;
        }
        results.put(
                Measure.DOWN_TIME_SHARE,
                SystemMeasures.perComponent(model, c -> shareOfDownTime(layout.downTimeCausedBy(c))));
        if (layout.detailed()) {
            List<Integer> causes = IntStream.range(0, UnitStatus.COUNT)
                    .filter(status -> tally.sum(layout.downTimeWhile(status)) > 0 || canBeIn(status))
                    .boxed()
                    .toList();
            results.put(
                    Measure.DOWN_TIME_BY_CAUSE,
                    SystemMeasures.each(
                            causes, UnitStatus::cause, i -> shareOfDownTime(layout.downTimeWhile(causes.get(i)))));
        }
    }

    /** A cause that the model has is listed even if it was not seen, so that the keys do not depend on the draws. */
    private boolean canBeIn(int status) {
        return model.components().stream().anyMatch(part -> switch (status) {
            case UnitStatus.WORKS -> model.structure() instanceof Group;
            case UnitStatus.STAYS_FAILED -> part.repair().isEmpty();
            case UnitStatus.AWAITS_INSPECTION -> part.inspection().isPresent();
            case UnitStatus.AWAITS_PART -> part.spare().isPresent();
            case UnitStatus.AWAITS_CREW -> part.crew().isPresent();
            case UnitStatus.CALL_OUT ->
                part.crew().map(Crew::callOut).filter(OutageShares::takesTime).isPresent();
            case UnitStatus.REPAIR ->
                part.repair().filter(OutageShares::takesTime).isPresent();
            default ->
                part.preventive()
                        .map(Preventive::duration)
                        .filter(OutageShares::takesTime)
                        .isPresent();
        });
    }

    private static boolean takesTime(Distribution time) {
        return time.survival(0) > 0;
    }

    /** The down time that was not met may be anyone's. */
    private Estimate shareOfDownTime(int slot) {
        Estimate seen = share(slot);
        double missing = unseen / (unseen + tally.mean(ObservationLayout.DOWN_SHARE));
        double value = seen.value();
        double lower = value - Math.hypot(value - seen.lower(), missing * value);
        double upper = value + Math.hypot(seen.upper() - value, missing * (1 - value));
        double error = Math.hypot(seen.standardError(), missing * Math.max(value, 1 - value) / 2);
        return Estimate.statistical(value, method, error, lower, upper).within(0, 1);
    }

    private Estimate share(int slot) {
        Estimate share = intervals.shareOfDenominator(slot, tally.sum(ObservationLayout.ANY_OUTAGE));
        return Estimate.statistical(share.value(), method, share.standardError(), share.lower(), share.upper());
    }
}
