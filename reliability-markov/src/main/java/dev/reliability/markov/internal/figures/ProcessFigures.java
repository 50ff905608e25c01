package dev.reliability.markov.internal.figures;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.process.MergingError;
import dev.reliability.core.internal.process.ProcessGraph;
import dev.reliability.core.semimarkov.CarriedClocks;
import dev.reliability.core.semimarkov.SemiMarkovModel;
import dev.reliability.markov.internal.kernel.Kernel;
import dev.reliability.markov.internal.kernel.LongRunProcess;
import dev.reliability.markov.internal.kernel.StateAverages;
import dev.reliability.markov.internal.sojourn.LongRunSojourn;
import dev.reliability.markov.internal.sojourn.Sojourn;
import dev.reliability.markov.internal.sojourn.SojournTiming;
import dev.reliability.markov.internal.solution.Accuracy;
import dev.reliability.markov.semimarkov.Trajectory;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The figures of a semi-Markov process: those of the long run, and those that follow it from its start. */
public final class ProcessFigures {
    private static final int PATHS_LISTED = 5;

    private final Results.Builder results;
    private final Request request;
    private final Kernel kernel;
    private final Lazy<LongRunProcess> longRun;

    private ProcessFigures(Results.Builder results, Request request, Kernel kernel) {
        this.results = results;
        this.request = request;
        this.kernel = kernel;
        this.longRun = new Lazy<>(() -> new LongRunProcess(kernel));
    }

    /** Returns the figures that were asked for, with the reasons for any that are left out. */
    public static Results compute(SemiMarkovModel model, Request request) {
        Results found = solve(model, request);
        return MergingError.affects(found)
                ? MergingError.shown(
                        found, solve(model.carriedClocks(CarriedClocks.EXACT), request.only(found.measures())))
                : found;
    }

    private static Results solve(SemiMarkovModel model, Request request) {
        Set<Measure> ofBothEngines = ProcessGraph.measures(request);
        Set<Measure> wanted = EnumSet.of(Measure.TRAJECTORY_PROBABILITY, Measure.TRAJECTORY_TIME);
        wanted.retainAll(request.measures());
        wanted.addAll(ofBothEngines);
        Request applicable = request.only(wanted);
        Results.Builder results = Results.builder();
        Runnable work = () -> {
            ProcessGraph graph = ProcessGraph.of(model);
            graph.warnings().forEach(results::warn);
            ProcessFigures figures = new ProcessFigures(results, applicable, Kernel.of(graph));
            figures.addLongRun();
            figures.addStays();
            figures.addFromStart();
        };
        applicable.attempt(results, work, ofBothEngines);
        return results.retain(wanted).build();
    }

    private void addLongRun() {
        IntPredicate up = kernel::isUp;
        IntPredicate down = up.negate();
        addSingle(Measure.STEADY_AVAILABILITY, () -> longRun.get().share(up));
        addSingle(Measure.STEADY_UNAVAILABILITY, () -> longRun.get().share(down));
        addSingle(Measure.FAILURE_FREQUENCY, () -> longRun.get().frequency(down));
        addSingle(Measure.MEAN_UP_TIME, () -> longRun.get().meanStay(up));
        addSingle(Measure.MEAN_DOWN_TIME, () -> longRun.get().meanStay(down));
        attempt(
                () -> results.put(Measure.STATE_PROBABILITY, new StateAverages(longRun.get()).shares()),
                Measure.STATE_PROBABILITY);
        attempt(() -> results.put(Measure.MEAN_STAY, new StateAverages(longRun.get()).meanStays()), Measure.MEAN_STAY);
    }

    /** Adds the distributions of one up time and one outage, and the likeliest courses of an outage. */
    private void addStays() {
        IntPredicate up = kernel::isUp;
        Lazy<LongRunSojourn> outage = new Lazy<>(() -> new LongRunSojourn(longRun.get(), up.negate()));
        attempt(() -> results.put(Measure.DOWN_TIME_CDF, outage.get().cdf(request)), Measure.DOWN_TIME_CDF);
        attempt(
                () -> results.put(Measure.UP_TIME_CDF, new LongRunSojourn(longRun.get(), up).cdf(request)),
                Measure.UP_TIME_CDF);
        attempt(() -> addPaths(outage.get()), Measure.TRAJECTORY_PROBABILITY, Measure.TRAJECTORY_TIME);
    }

    private void addPaths(LongRunSojourn outage) {
        Accuracy accuracy = longRun.get().accuracy;
        Map<String, Estimate> probabilities = new LinkedHashMap<>();
        Map<String, Estimate> meanTimes = new LinkedHashMap<>();
        for (Trajectory path : outage.likeliestPaths(PATHS_LISTED)) {
            String name = String.join(" > ", path.states());
            probabilities.put(name, accuracy.of(path.probability()).within(0, 1));
            meanTimes.put(name, accuracy.of(path.meanTime()));
        }
        results.put(Measure.TRAJECTORY_PROBABILITY, probabilities).put(Measure.TRAJECTORY_TIME, meanTimes);
    }

    private void addFromStart() {
        Sojourn firstUpTime = new Sojourn(kernel, kernel::isUp, kernel.start());
        addSingle(Measure.MTTF, () -> kernel.accuracy().of(kernel.isUp(0) ? firstUpTime.moment(1) : 0));
        attempt(() -> addReliability(firstUpTime), Measure.RELIABILITY, Measure.UNRELIABILITY);
        attempt(
                () -> SojournTiming.of(new Sojourn(kernel, node -> true, kernel.start()))
                        .addAvailability(results, request),
                Measure.AVAILABILITY,
                Measure.UNAVAILABILITY,
                Measure.MEAN_AVAILABILITY,
                Measure.MEAN_UNAVAILABILITY,
                Measure.SYSTEM_FAILURES);
    }

    private void addReliability(Sojourn firstUpTime) {
        double[] times = request.timeArray();
        List<Estimate> unreliability = kernel.isUp(0)
                ? SojournTiming.of(firstUpTime).ended(times)
                : Collections.nCopies(times.length, kernel.accuracy().of(1).within(0, 1));
        // Only phase-type algebra gives a small reliability to more digits than the complement has.
        List<Estimate> reliability = kernel.phaseType
                ? SojournTiming.of(firstUpTime).notEnded(times)
                : unreliability.stream().map(Estimate::complement).toList();
        results.put(Measure.UNRELIABILITY, new Curve(request.times(), unreliability));
        results.put(Measure.RELIABILITY, new Curve(request.times(), reliability));
    }

    private void addSingle(Measure measure, Supplier<Estimate> figure) {
        attempt(() -> results.put(measure, figure.get()), measure);
    }

    private void attempt(Runnable work, Measure... given) {
        request.attempt(results, work, given);
    }
}
