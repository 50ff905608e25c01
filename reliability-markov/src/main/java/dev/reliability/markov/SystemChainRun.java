package dev.reliability.markov;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.NoAnswerException;
import dev.reliability.core.Results;
import dev.reliability.core.internal.LongRunFigures;
import dev.reliability.core.internal.Request;
import dev.reliability.core.internal.SystemMeasures;
import dev.reliability.core.system.SystemModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;

/** Solves a system as a chain. The figures of the first outage use a smaller chain that ends there. */
final class SystemChainRun {
    private static final double WORK_PER_STATE = 3e4;
    private static final Set<Measure> FIRST_OUTAGE = Set.of(Measure.MTTF, Measure.RELIABILITY, Measure.UNRELIABILITY);

    private final SystemModel model;
    private final Request request;
    private final int mostStates;
    private final Results.Builder results = Results.builder();

    SystemChainRun(SystemModel model, Request request, int mostStates) {
        this.model = model;
        this.request = request.only(SystemMeasures.of(model, request));
        this.mostStates = mostStates;
    }

    Results run() {
        Set<Measure> whole = new HashSet<>(request.measures());
        whole.removeAll(FIRST_OUTAGE);
        whole.removeAll(SystemMeasures.IMPORTANCE);
        request.attempt(results, this::addWhole, whole);
        request.attempt(
                results,
                () -> figures(new SystemChain(model, true, mostStates), "up to the first outage")
                        .addReliability(results),
                FIRST_OUTAGE);
        SystemMeasures.IMPORTANCE.forEach(
                measure -> results.leaveOut(measure, "only the exact engine gives importance"));
        return results.retain(request.measures()).build();
    }

    private ChainFigures figures(SystemChain system, String part) {
        results.note(
                "The Markov chain " + part + " has " + system.chain.states().size() + " states.");
        return new ChainFigures(system.chain, system.up, request, WORK_PER_STATE * Math.max(1e5, mostStates));
    }

    private void addWhole() {
        SystemChain system = new SystemChain(model, false, mostStates);
        ChainFigures figures = figures(system, "of the system");
        figures.addAvailability(results);
        int components = model.components().size();
        IntFunction<Estimate> meanFlow =
                index -> figures.mean().weighted(state -> system.flows.get(state)[index]);
        request.attempt(
                results,
                () -> results.put(
                        Measure.FAILURES,
                        SystemMeasures.perComponent(
                                model, c -> meanFlow.apply(c).times(request.horizon() / system.copies(c)))),
                Measure.FAILURES);
        request.attempt(
                results,
                () -> {
                    Estimate total = figures.mean()
                            .weighted(state -> Arrays.stream(system.flows.get(state), components, 2 * components)
                                    .sum());
                    if (total.value() < Double.MIN_NORMAL) {
                        throw new NoAnswerException("there are no outages to share out");
                    }
                    results.put(
                            Measure.OUTAGE_SHARE,
                            SystemMeasures.perComponent(
                                    model,
                                    c -> LongRunFigures.ratio(meanFlow.apply(components + c), total)
                                            .within(0, 1)));
                },
                Measure.OUTAGE_SHARE);
    }
}
