package dev.reliability.core.internal;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.system.SystemModel;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The measures that apply to a system. An engine gives each of them, or says why not. */
public final class SystemMeasures {
    /** Those over a horizon. */
    public static final Set<Measure> OVER_HORIZON = Set.of(
            Measure.MEAN_AVAILABILITY,
            Measure.MEAN_UNAVAILABILITY,
            Measure.SYSTEM_FAILURES,
            Measure.FAILURES,
            Measure.OUTAGE_SHARE);

    /** Those at times. */
    public static final Set<Measure> AT_TIMES =
            Set.of(Measure.AVAILABILITY, Measure.UNAVAILABILITY, Measure.RELIABILITY, Measure.UNRELIABILITY);

    /** Those of the long run. */
    public static final Set<Measure> LONG_RUN = Set.of(
            Measure.STEADY_AVAILABILITY,
            Measure.STEADY_UNAVAILABILITY,
            Measure.FAILURE_FREQUENCY,
            Measure.MEAN_UP_TIME,
            Measure.MEAN_DOWN_TIME);

    /** Those of importance. */
    public static final Set<Measure> IMPORTANCE = Set.of(
            Measure.BIRNBAUM_IMPORTANCE,
            Measure.CRITICALITY_IMPORTANCE,
            Measure.RISK_ACHIEVEMENT_WORTH,
            Measure.RISK_REDUCTION_WORTH);

    private SystemMeasures() {}

    /** Returns those that apply and are wanted. */
    public static Set<Measure> of(SystemModel model, Request request) {
        Set<Measure> measures = EnumSet.of(Measure.MTTF);
        measures.addAll(LONG_RUN);
        measures.addAll(IMPORTANCE);
        if (request.hasHorizon()) {
            measures.addAll(OVER_HORIZON);
        }
        if (!request.times().isEmpty()) {
            measures.addAll(AT_TIMES);
        }
        measures.retainAll(request.measures());
        return measures;
    }

    /** Returns a figure for each component, by its index in the model. */
    public static Map<String, Estimate> perComponent(SystemModel model, IntFunction<Estimate> figure) {
        Map<String, Estimate> figures = new LinkedHashMap<>();
        model.components().forEach(component -> figures.put(component.name(), figure.apply(figures.size())));
        return figures;
    }

    /** Returns whether a measure needs a horizon or times. */
    public static boolean isOverTime(Measure measure) {
        return OVER_HORIZON.contains(measure) || AT_TIMES.contains(measure);
    }
}
