package dev.reliability.core.exact;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.system.SystemModel;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * How much each component matters to the system's unavailability Q. For a unit that is up with probability p and down
 * with q, and has the Birnbaum importance B, the criticality is B · q / Q, the risk achievement worth 1 + B · p / Q,
 * and the risk reduction worth Q over the unavailability given that the unit is up.
 */
final class ImportanceMeasures {

    private ImportanceMeasures() {}

    static void addTo(Results.Builder results, SystemModel model, StructureFunction.State state) {
        double[] birnbaum = state.birnbaum();
        results.put(Measure.BIRNBAUM_IMPORTANCE, each(model, c -> birnbaum[c]));
        double risk = state.system().down();
        if (risk < Double.MIN_NORMAL) {
            throw new NoAnswerException("it is a ratio to the unavailability, which is 0 or below 1e-308");
        }
        double[] riskGivenUp = state.downGivenUp();
        IntToDoubleFunction criticality =
                c -> Math.min(1, birnbaum[c] * state.component(c).down() / risk);
        IntToDoubleFunction achievement =
                c -> 1 + birnbaum[c] * state.component(c).up() / risk;
        results.put(Measure.CRITICALITY_IMPORTANCE, each(model, criticality))
                .put(Measure.RISK_ACHIEVEMENT_WORTH, each(model, achievement))
                .put(Measure.RISK_REDUCTION_WORTH, each(model, c -> risk / riskGivenUp[c]));
    }

    private static Map<String, Estimate> each(SystemModel model, IntToDoubleFunction figure) {
        return SystemMeasures.perComponent(model, c -> Estimate.exact(figure.applyAsDouble(c), Method.CLOSED_FORM));
    }
}
