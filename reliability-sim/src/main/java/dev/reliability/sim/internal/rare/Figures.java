package dev.reliability.sim.internal.rare;

import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.sim.internal.horizon.TransientEstimator;
import dev.reliability.sim.internal.horizon.TransientExperiment;
import dev.reliability.sim.internal.observation.ObservationLayout;
import dev.reliability.sim.internal.observation.OutageShares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The figures of splitting runs that end ever earlier. Each comes from the shortest run that reaches its time. */
final class Figures {
    /** A time that is this close to the end of a run would gain little from one of its own. */
    private static final double NEAR_THE_END = 0.7;

    /** A figure with a larger relative standard error is worth a run of its own. */
    private static final double WORTH_A_RUN = 0.05;

    private final Request request;
    private final double[] sortedTimes;
    private final List<SplittingRun> runs = new ArrayList<>();

    private @Nullable Estimate unavailability;

    Figures(Request request, double[] sortedTimes) {
        this.request = request;
        this.sortedTimes = sortedTimes;
    }

    void take(SplittingRun run) {
        runs.add(run);
    }

    /** Returns the request for the next run: up to the latest time whose figure the last run has left rough. */
    Optional<Request> stillRough() {
        SplittingRun last = runs.get(runs.size() - 1);
        Request asked = last.experiment().request;
        boolean meansAreRough = isRough(last, ObservationLayout.OUTAGES, asked.horizon());
        double rough = meansAreRough ? asked.horizon() : 0;
        for (int rank = 0; rank < last.experiment().sortedTimes.length; rank++) {
            if (isRough(last, last.experiment().layout.failedBy(rank), sortedTimes[rank])) {
                rough = Math.max(rough, sortedTimes[rank]);
            }
        }
        if (rough == 0 || !last.sawAny()) {
            return Optional.empty();
        }
        double end = rough;
        Request next = Request.DEFAULT.withTimes(
                Arrays.stream(sortedTimes).filter(time -> time <= end).toArray());
        return Optional.of(asked.hasHorizon() && asked.horizon() <= end ? next.withHorizon(asked.horizon()) : next);
    }

    private static boolean isRough(SplittingRun run, int slot, double time) {
        double end = run.experiment().request.end();
        double error = run.relativeError(slot);
        boolean worseThanAtTheEnd = time < NEAR_THE_END * end || error > 2 * run.largestError();
        return time < end && worseThanAtTheEnd && (error > WORTH_A_RUN || !run.isSound(slot));
    }

    void addTo(Results.Builder results, TransientExperiment plain) {
        boolean sound = runs.stream().noneMatch(SplittingRun::wasCutShort);
        if (request.hasHorizon()) {
            sound &= addMeans(results);
        }
        if (sortedTimes.length > 0) {
            sound &= addUnreliability(results, plain);
        }
        if (!sound) {
            results.warn("The weights of the rare-event sampling are too uneven to be trusted, so the true risk may lie"
                    + " far above its interval. Asking for a precision runs it for longer.");
        }
    }

    /** Returns the mean unavailability that was added, if there was any down time. */
    Optional<Estimate> unavailability() {
        return Optional.ofNullable(unavailability);
    }

    private boolean addMeans(Results.Builder results) {
        SplittingRun run = runs.stream()
                .filter(each -> each.experiment().request.hasHorizon())
                .reduce((longer, shorter) -> shorter)
                .orElseThrow();
        if (!run.saw(ObservationLayout.OUTAGES)) {
            return true; // the plain run's figures stand
        }
        Estimate outages = run.figure(ObservationLayout.OUTAGES);
        boolean sawDownTime = run.saw(ObservationLayout.DOWN_SHARE);
        // No outage can take more than the whole horizon.
        Estimate down =
                (sawDownTime ? run.figure(ObservationLayout.DOWN_SHARE) : below(0, outages.upper())).within(0, 1);
        unavailability = sawDownTime ? down : null;
        results.put(Measure.SYSTEM_FAILURES, outages)
                .put(Measure.MEAN_UNAVAILABILITY, down)
                .put(Measure.MEAN_AVAILABILITY, down.complement());
        SplittingExperiment experiment = run.experiment();
        new OutageShares(experiment.plant.model, experiment.layout, run.tally(), run.intervals(), Method.RARE_EVENT, 0)
                .addTo(results);
        return run.isSound(ObservationLayout.OUTAGES) && (!sawDownTime || run.isSound(ObservationLayout.DOWN_SHARE));
    }

    /** The unreliability only grows, so a later time bounds it where a run saw too little. */
    private boolean addUnreliability(Results.Builder results, TransientExperiment plain) {
        Estimate[] failed = new Estimate[sortedTimes.length];
        boolean sound = true;
        // If the last time has seen no outage, the first run has seen some before a later horizon.
        double bound = Math.min(1, runs.get(0).figure(ObservationLayout.OUTAGES).upper());
        for (int rank = failed.length - 1; rank >= 0; rank--) {
            SplittingRun run = shortestWith(rank);
            int slot = run.experiment().layout.failedBy(rank);
            Estimate figure = run.figure(slot).within(0, 1);
            boolean isUsed = run.isSound(slot) || (rank == failed.length - 1 && run.saw(slot));
            sound &= !isUsed || run.isSound(slot);
            failed[rank] = isUsed ? figure : below(figure.value(), bound);
            bound = failed[rank].upper();
        }
        TransientEstimator.putWithComplement(
                results, plain.curve(rank -> failed[rank]), Measure.UNRELIABILITY, Measure.RELIABILITY);
        return sound;
    }

    /** Returns a figure of which only a bound is known. */
    private static Estimate below(double value, double bound) {
        double upper = Math.max(value, bound);
        return Estimate.statistical(value, Method.RARE_EVENT, upper / 2, 0, upper);
    }

    private SplittingRun shortestWith(int rank) {
        return runs.stream()
                .filter(run -> rank < run.experiment().sortedTimes.length)
                .reduce((longer, shorter) -> shorter)
                .orElseThrow();
    }
}
