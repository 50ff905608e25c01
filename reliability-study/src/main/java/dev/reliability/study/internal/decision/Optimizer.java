package dev.reliability.study.internal.decision;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.renewal.InStep;
import dev.reliability.core.internal.text.Checks;
import dev.reliability.study.Optimum;
import dev.reliability.study.Target;
import dev.reliability.study.Trial;
import dev.reliability.study.internal.run.Differences;
import dev.reliability.study.internal.run.StudyDefinition;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Finds the best choice with quick runs, runs it in full, and warns if it is no clear winner.
 *
 * @param design the study for each choice
 * @param objective the figure to go by
 * @param ranges the parameters to vary
 * @param constraints the bounds that a choice must keep
 */
public record Optimizer(
        Function<Map<String, Double>, StudyDefinition> design,
        Objective objective,
        List<ParameterRange> ranges,
        List<Constraint> constraints) {
    /** The share of a study's replications that a choice gets during the search. */
    private static final double EFFORT_PER_TRIAL = 0.05;

    /** A relative difference below this may be rounding. */
    private static final double ROUNDING = 1e-10;

    /** Runs the search, and reports roughly the share of it that is done. */
    public Optimum run(DoubleConsumer progress) {
        Trials trials = quickTrials();
        NestedSearch search = new NestedSearch(trials, objective, ranges, constraints, progress);
        Map<String, Double> choice = search.bestChoice();
        StudyDefinition best = design.apply(Collections.unmodifiableMap(choice));
        Results figures = best.run();
        Results.Builder results = Results.builder().putAll(figures);
        search.warnings().forEach(results::warn);
        warnIfInStep(results, figures);
        for (Constraint constraint : constraints) {
            if (constraint.mayBeMissed(figures)) {
                results.warn("Within the simulation's error, " + constraint.target() + " may miss its bound of "
                        + Checks.text(constraint.bound()) + "; leave a margin, or run more replications.");
            }
        }
        for (ParameterRange range : ranges) {
            double value = Objects.requireNonNull(choice.get(range.name()));
            boolean idle = trials.isIdle(range.name(), search.trialsBestFirst());
            if (idle) {
                // The other choices' own warnings may say why they were no different.
                search.trialsBestFirst().stream()
                        .map(Trial::results)
                        .filter(tried -> !tried.measures().isEmpty())
                        .forEach(tried -> tried.warnings().forEach(results::warn));
            }
            boolean atEdge = value == range.low() || value == range.high();
            if (atEdge && !idle) {
                results.warn(
                        "The best " + range.name() + " lies at the edge of its range, so a better one may lie beyond.");
            }
            for (double other : range.neighboursOf(value)) {
                Map<String, Double> neighbour = Choices.with(choice, range.name(), other);
                if (search.meetsConstraints(neighbour) && !isClearlyBetter(best, design.apply(neighbour))) {
                    results.warn("The best choice cannot be told from its neighbour with "
                            + Choices.describe(Map.of(range.name(), other)) + ".");
                }
            }
        }
        return new Optimum(objective.target(), new Trial(choice, results.build()), search.trialsBestFirst());
    }

    /** A search by the long run is drawn to the very choices that keep units in step, since it does not see their cost. */
    private void warnIfInStep(Results.Builder results, Results best) {
        boolean byLongRun = needed().stream()
                .anyMatch(measure ->
                        SystemMeasures.LONG_RUN.contains(measure) || SystemMeasures.LONG_RUN_VALUE.contains(measure));
        if (byLongRun && best.warnings().stream().anyMatch(InStep::isWarning)) {
            results.warn(
                    "This choice is the best only in a long run that the plant would not reach, since its units stay in step. Set a horizon, and go by a mean over it, such as mean-cost-rate or mean-availability.");
        }
    }

    private Set<Measure> needed() {
        Set<Measure> needed = EnumSet.of(objective.target().measure());
        constraints.forEach(constraint -> needed.add(constraint.target().measure()));
        return needed;
    }

    private Trials quickTrials() {
        Set<Measure> needed = needed();
        return new Trials(choice -> design.apply(choice)
                .only(needed)
                .withSettings(s -> s.effort(EFFORT_PER_TRIAL))
                .run());
    }

    /** Returns whether the whole interval of the difference is in favour of the best choice. */
    private boolean isClearlyBetter(StudyDefinition best, StudyDefinition neighbour) {
        Target target = objective.target();
        Differences compared = Differences.of(best.only(Set.of(target.measure())), neighbour);
        Results differences = compared.all();
        Estimate own = target.in(compared.before());
        Estimate gap = differences.measures().contains(target.measure())
                ? target.in(differences)
                : target.in(compared.after()).plus(own.negated());
        double leastLoss = Math.min(objective.loss(gap.lower()), objective.loss(gap.upper()));
        return leastLoss > ROUNDING * Math.abs(own.value());
    }
}
