package dev.reliability.core.exact;

import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.logic.CutSets;
import dev.reliability.core.internal.logic.StructureFunction;
import dev.reliability.core.internal.renewal.InStep;
import dev.reliability.core.internal.structure.Policy;
import dev.reliability.core.internal.structure.StructureWarnings;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.core.system.SystemModel;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The exact engine: formulas for a system of independent components. Immutable: each setting returns a new analysis.
 *
 * <p>A component with a mean life m and a mean repair time r is up for the share m / (m + r) of the long run, whatever
 * the distributions. The block diagram combines these shares into the system's availability, through a binary decision
 * diagram where components are shared. The failure frequency is Σ B / (m + r) over all units, where B is a unit's
 * Birnbaum importance. With a constant failure rate λ and repair rate μ, a component is up at time t with probability
 * (μ + λ · exp(−(λ + μ) · t)) / (λ + μ). The fleets of Pilch and Smolnik (2024) are a published case.
 *
 * <pre>{@code
 * Component pump = Component.named("pump").life(Exponential.ofMean(1000)).repair(Exponential.ofMean(10));
 * Results results = ExactAnalysis.of(SystemModel.of(Block.kOfN(2, 3, pump))).horizon(8760).times(100, 500).run();
 * double availability = results.get(Measure.MEAN_AVAILABILITY).value();
 * }</pre>
 *
 * <p>Long-run figures hold for any distributions, and with preventive renewal by age. Figures over time need components
 * that are exponential or not repaired, and reliability needs a system without repaired redundancy. The rest is in
 * {@link Results#leftOut()}, as is every figure of a system with spares, a crew that can have a queue, or another
 * policy.
 */
public final class ExactAnalysis {
    private final SystemModel model;
    private final Request request;

    private ExactAnalysis(SystemModel model, Request request) {
        this.model = model;
        this.request = request;
    }

    /**
     * Returns the analysis of the long run and of the mean time to the first outage.
     *
     * @param model the system
     */
    public static ExactAnalysis of(SystemModel model) {
        Checks.given("model", model);
        return new ExactAnalysis(model, Request.DEFAULT);
    }

    /**
     * Also asks for the means and counts over a period that starts at time 0, with everything new.
     *
     * @param length its length in the model's unit of time, finite and above 0
     * @throws IllegalArgumentException if it is outside that range
     */
    public ExactAnalysis horizon(double length) {
        return new ExactAnalysis(model, request.withHorizon(length));
    }

    /**
     * Also asks for availability and reliability at some times, in place of any earlier ones.
     *
     * @param times up to 100,000 times in any order, each finite and 0 or more
     * @throws IllegalArgumentException if there are more, or one is outside its range
     */
    public ExactAnalysis times(double... times) {
        return new ExactAnalysis(model, request.withTimes(times));
    }

    /**
     * Asks for some measures only, which saves the work on the others.
     *
     * @param measures those that are wanted; one that does not apply to the system is ignored
     */
    public ExactAnalysis only(Set<Measure> measures) {
        Checks.allGiven("measures", measures);
        return new ExactAnalysis(model, request.only(measures));
    }

    /**
     * Computes every figure that has a formula. Importance is that of the long run if every component is repaired, and
     * otherwise that at the horizon or the last time, whichever is later.
     */
    public Results run() {
        Results.Builder results = Results.builder();
        for (String warning : StructureWarnings.of(model)) {
            results.warn(warning);
        }
        Set<Measure> wanted = SystemMeasures.of(model, request);
        request.attempt(
                results,
                () -> {
                    Policy.requireOnly(model, "the formulas", Policy.AGE_SERVICE, Policy.CREWS);
                    addTo(results, new StructureFunction(model), request.only(wanted));
                },
                wanted);
        SystemMeasures.OF_REPLICATIONS.forEach(measure -> results.leaveOut(measure, SystemMeasures.ONLY_SIMULATED));
        Stream.of(Measure.THROUGHPUT, Measure.MEAN_THROUGHPUT)
                .forEach(measure ->
                        results.leaveOut(measure, Assumptions.noOutput().reason()));
        return results.retain(wanted).build();
    }

    private void addTo(Results.Builder results, StructureFunction structure, Request request) {
        Assumptions.requireNoQueue(model, structure);
        TransientFormulas overTime = new TransientFormulas(model, structure);
        request.attempt(
                results,
                () -> {
                    new LongRunFormulas(model, structure).addTo(results, request);
                    InStep.warning(model, structure, request.horizon()).ifPresent(results::warn);
                },
                Stream.concat(SystemMeasures.LONG_RUN.stream(), SystemMeasures.LONG_RUN_VALUE.stream())
                        .collect(Collectors.toSet()));
        request.attempt(
                results,
                () -> {
                    Policy.requireOnly(model, "the formulas over time", Policy.CREWS);
                    overTime.addTo(results, request);
                },
                request.measures().stream()
                        .filter(measure -> measure == Measure.MTTF || SystemMeasures.isOverTime(measure))
                        .collect(Collectors.toSet()));
        request.attempt(results, () -> addImportance(results, structure, overTime, request), SystemMeasures.IMPORTANCE);
    }

    private void addImportance(
            Results.Builder results, StructureFunction structure, TransientFormulas overTime, Request request) {
        if (model.components().stream().allMatch(component -> component.repair().isPresent())) {
            ImportanceMeasures.addTo(results, model, new LongRunFormulas(model, structure).state());
        } else if (request.hasHorizon() || !request.times().isEmpty()) {
            Policy.requireOnly(model, "the formulas over time", Policy.CREWS);
            ImportanceMeasures.addTo(results, model, overTime.state(request.end()));
            results.note("Importance is that at time " + Checks.text(request.end()) + ".");
        } else {
            throw new NoAnswerException("without repair it depends on the time; give a horizon or times");
        }
    }

    /**
     * Returns the minimal sets of units whose failure stops the system, smallest first. Copies are numbered in order of
     * use, as in {@code pump#2}. Only the diagram counts: a standby group is taken as k-of-n, and common causes are not
     * listed.
     *
     * @param largest the most units in a set, 1 or more; larger sets are left out
     * @throws IllegalArgumentException if it is below 1
     * @throws NoAnswerException if there are more than 100,000 sets or 10,000,000 entries, or too many shared
     *     components for a decision diagram
     */
    public List<List<String>> minimalCutSets(int largest) {
        return CutSets.of(model, Math.min(1_000_000, Checks.range("largest", largest, 1, Integer.MAX_VALUE)));
    }
}
