package dev.reliability.markov.internal.figures;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Lazy;
import dev.reliability.core.internal.figures.LongRunFigures;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.core.internal.figures.SystemMeasures;
import dev.reliability.markov.internal.chain.UpDownChain;
import dev.reliability.markov.internal.longrun.FirstPassage;
import dev.reliability.markov.internal.longrun.LimitingDistribution;
import dev.reliability.markov.internal.solution.StateVector;
import dev.reliability.markov.internal.solution.TimeShares;
import dev.reliability.markov.internal.transients.OverTime;
import dev.reliability.markov.internal.transients.TransientSolution;
import dev.reliability.markov.internal.transients.TransientSolver;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The figures that every chain with up and down states has. It solves each problem once, and only when asked. */
final class ChainFigures {
    private final UpDownChain chain;
    private final Request request;
    private final TransientSolver transients;
    private final Lazy<StateVector> longRun;
    private final Lazy<OverTime> overTime;

    /** Takes the most multiplications to spend on one question about finite times. */
    ChainFigures(UpDownChain chain, Request request, double mostWork) {
        TransientSolver solver = new TransientSolver(chain.rates(), chain.start(), mostWork);
        Lazy<StateVector> limit = new Lazy<>(() -> LimitingDistribution.of(chain.rates(), chain.start()));
        double[] times =
                request.wants(Measure.AVAILABILITY, Measure.UNAVAILABILITY) ? request.timeArray() : new double[0];
        this.chain = chain;
        this.request = request;
        transients = solver;
        longRun = limit;
        overTime = new Lazy<>(() -> solver.follow(times, request.horizon(), chain::isUp, limit));
    }

    /** Returns the share of time spent in each state in the long run. */
    StateVector longRun() {
        return longRun.get();
    }

    /** Returns the averages over the horizon. */
    TimeShares overHorizon() {
        return overTime.get();
    }

    /** Adds the figures that follow the chain through its outages. */
    void addAvailability(Results.Builder results) {
        request.attempt(results, () -> addLongRun(results), SystemMeasures.LONG_RUN);
        if (request.hasHorizon()) {
            request.attempt(
                    results,
                    () -> addMeans(results),
                    Measure.MEAN_AVAILABILITY,
                    Measure.MEAN_UNAVAILABILITY,
                    Measure.SYSTEM_FAILURES);
        }
        addCurves(results, () -> overTime.get().curves(), Measure.AVAILABILITY, Measure.UNAVAILABILITY);
    }

    private void addLongRun(Results.Builder results) {
        StateVector shares = longRun();
        LongRunFigures.put(results, shares.sum(chain::isUp), shares.sum(chain::isDown), outageFrequency(shares));
    }

    private void addMeans(Results.Builder results) {
        TimeShares shares = overHorizon();
        results.put(Measure.MEAN_AVAILABILITY, shares.sum(chain::isUp).within(0, 1));
        results.put(Measure.MEAN_UNAVAILABILITY, shares.sum(chain::isDown).within(0, 1));
        results.put(Measure.SYSTEM_FAILURES, outageFrequency(shares).times(request.horizon()));
    }

    /** Returns the flow of probability from the up states to the down states. */
    private Estimate outageFrequency(TimeShares shares) {
        IntPredicate down = chain::isDown;
        return shares.weighted(state -> chain.isUp(state) ? chain.rates().rateInto(state, down) : 0);
    }

    /** Adds the figures that end at the first outage. */
    void addReliability(Results.Builder results) {
        request.attempt(
                results,
                () -> results.put(Measure.MTTF, FirstPassage.meanTime(chain.rates(), chain.start(), chain::isUp)),
                Measure.MTTF);
        addCurves(
                results,
                () -> transients.survival(request.timeArray(), chain::isUp),
                Measure.RELIABILITY,
                Measure.UNRELIABILITY);
    }

    private void addCurves(Results.Builder results, Supplier<TransientSolution> solve, Measure ofUp, Measure ofDown) {
        if (request.times().isEmpty()) {
            return;
        }
        Runnable work = () -> {
            TransientSolution solution = solve.get();
            results.put(ofUp, new Curve(request.times(), solution.inside()));
            results.put(ofDown, new Curve(request.times(), solution.outside()));
        };
        request.attempt(results, work, ofUp, ofDown);
    }
}
