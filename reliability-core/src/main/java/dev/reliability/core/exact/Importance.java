package dev.reliability.core.exact;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.system.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** How much each component matters to the unavailability. */
final class Importance {

    private Importance() {}

    static void addTo(Results.Builder results, List<Component> components, StructureFunction.State state) {
        double[] birnbaum = state.birnbaum();
        results.put(Measure.BIRNBAUM_IMPORTANCE, each(components, c -> birnbaum[c]));
        double risk = state.system().down();
        if (risk < Double.MIN_NORMAL) {
            throw new NoAnswerException("it is a ratio to the unavailability, which is 0 or below 1e-308");
        }
        double[] despite = state.downDespite();
        results.put(
                        Measure.CRITICALITY_IMPORTANCE,
                        each(
                                components,
                                c -> Math.min(
                                        1, birnbaum[c] * state.component(c).down() / risk)))
                .put(
                        Measure.RISK_ACHIEVEMENT_WORTH,
                        each(
                                components,
                                c -> 1 + birnbaum[c] * state.component(c).up() / risk))
                .put(Measure.RISK_REDUCTION_WORTH, each(components, c -> risk / despite[c]));
    }

    private static Map<String, Estimate> each(List<Component> components, IntToDoubleFunction figure) {
        Map<String, Estimate> figures = new LinkedHashMap<>();
        for (int c = 0; c < components.size(); c++) {
            figures.put(components.get(c).name(), Estimate.exact(figure.applyAsDouble(c), Method.CLOSED_FORM));
        }
        return figures;
    }
}
