package dev.reliability.markov.internal.figures;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.CostCategory;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.core.internal.structure.StructureWarnings;
import dev.reliability.core.system.SystemModel;
import dev.reliability.markov.internal.solution.TimeShares;
import dev.reliability.markov.internal.system.SystemChain;
import dev.reliability.markov.internal.system.SystemReward;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The figures of a system, solved as a chain. Those of the first outage use a smaller chain that ends there. */
public final class SystemFigures {
    /** The multiplications allowed for a question about finite times, for each state that the chain may have. */
    private static final double WORK_PER_STATE = 3e4;

    private static final Set<Measure> FIRST_OUTAGE = Set.of(Measure.MTTF, Measure.RELIABILITY, Measure.UNRELIABILITY);

    private final SystemModel model;
    private final Request request;
    private final int mostStates;
    private final Results.Builder results = Results.builder();

    /** Takes the most states that a chain of the system may have. */
    public SystemFigures(SystemModel model, Request request, int mostStates) {
        this.model = model;
        this.request = request.only(SystemMeasures.of(model, request));
        this.mostStates = mostStates;
    }

    /** Returns the figures that were asked for, with the reasons for any that are left out. */
    public Results compute() {
        for (String warning : StructureWarnings.of(model)) {
            results.warn(warning);
        }
        Set<Measure> ofWholeChain = new HashSet<>(request.measures());
        ofWholeChain.removeAll(FIRST_OUTAGE);
        ofWholeChain.removeAll(SystemMeasures.IMPORTANCE);
        ofWholeChain.removeAll(SystemMeasures.OF_REPLICATIONS);
        request.attempt(results, this::solveWholeChain, ofWholeChain);
        request.attempt(results, this::solveToFirstOutage, FIRST_OUTAGE);
        SystemMeasures.IMPORTANCE.forEach(measure -> results.leaveOut(measure, SystemMeasures.ONLY_EXACT));
        SystemMeasures.OF_REPLICATIONS.forEach(measure -> results.leaveOut(measure, SystemMeasures.ONLY_SIMULATED));
        return results.retain(request.measures()).build();
    }

    private ChainFigures figuresOf(SystemChain system, String which) {
        results.note("The Markov chain " + which + " has " + system.chain().size() + " states.");
        return new ChainFigures(system.chain(), request, WORK_PER_STATE * Math.max(1e5, mostStates));
    }

    private void solveToFirstOutage() {
        figuresOf(SystemChain.toFirstOutage(model, mostStates), "up to the first outage")
                .addReliability(results);
    }

    private void solveWholeChain() {
        SystemChain system = SystemChain.whole(model, mostStates);
        ChainFigures figures = figuresOf(system, "of the system");
        figures.addAvailability(results);
        addThroughput(system, figures::longRun, Measure.THROUGHPUT);
        addCosts(system, figures::longRun, Measure.COST_RATE, Measure.COST_BREAKDOWN);
        addThroughput(system, figures::overHorizon, Measure.MEAN_THROUGHPUT);
        addCosts(system, figures::overHorizon, Measure.MEAN_COST_RATE, Measure.MEAN_COST_BREAKDOWN);
        MaintenanceFigures maintenance = new MaintenanceFigures(model, system, figures, request.horizon());
        add(Measure.FAILURES, maintenance::failures);
        add(Measure.CREW_LOAD, maintenance::crewLoads);
        add(Measure.WAITING_TIME, maintenance::waitingTimes);
        add(Measure.STOCK_OUTS, maintenance::stockOuts);
        add(Measure.OUTAGE_SHARE, maintenance::outageShares);
    }

    private void add(Measure measure, Supplier<Map<String, Estimate>> figures) {
        request.attempt(results, () -> results.put(measure, figures.get()), measure);
    }

    private void addThroughput(SystemChain system, Supplier<TimeShares> shares, Measure throughput) {
        Runnable work = () -> {
            IntToDoubleFunction output = system.reward(SystemReward.OUTPUT, 0);
            if (IntStream.range(0, system.chain().size()).mapToDouble(output).anyMatch(Double::isInfinite)) {
                throw SystemMeasures.unlimitedOutput();
            }
            results.put(throughput, shares.get().weighted(output));
        };
        request.attempt(results, work, throughput);
    }

    private void addCosts(SystemChain system, Supplier<TimeShares> shares, Measure total, Measure breakdown) {
        Runnable work = () -> {
            CostRates costs = new CostRates(model, system);
            CostCategory.put(
                    results,
                    total,
                    breakdown,
                    CostCategory.breakdown(model, category -> shares.get().weighted(costs.of(category))));
        };
        request.attempt(results, work, total, breakdown);
    }
}
