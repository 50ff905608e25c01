package dev.reliability.markov.internal.sojourn;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Method;
import dev.reliability.core.Results;
import dev.reliability.core.internal.figures.Request;
import dev.reliability.markov.internal.laplace.LaplaceInversion;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The timing of a sojourn with any holding times. Each figure is the expected total of a reward on the transitions. */
record LaplaceTiming(Sojourn sojourn) implements SojournTiming {
    private LaplaceInversion inversion(ToDoubleBiFunction<Integer, Integer> reward) {
        return new LaplaceInversion(sojourn.kernel, sojourn.inside, sojourn.entry, reward);
    }

    /** Counts the one transition that leaves the set, so that the expected total is the distribution function. */
    private LaplaceInversion exits() {
        return inversion((from, to) -> sojourn.inside.test(to) ? 0 : 1);
    }

    @Override
    public List<Estimate> ended(double[] times) {
        return exits().totalsBy(times).stream().map(ended -> ended.within(0, 1)).toList();
    }

    @Override
    public List<Estimate> notEnded(double[] times) {
        return ended(times).stream().map(Estimate::complement).toList();
    }

    @Override
    public Estimate density(double time) {
        return exits().rateAt(time).within(0, Double.POSITIVE_INFINITY);
    }

    @Override
    public void addAvailability(Results.Builder results, Request request) {
        // The process is down if it was at the start, plus one for each failure, less one for each repair.
        LaplaceInversion changes = inversion((from, to) -> down(to) - down(from));
        request.attempt(
                results, () -> addCurves(results, request, changes), Measure.AVAILABILITY, Measure.UNAVAILABILITY);
        if (request.hasHorizon()) {
            double horizon = request.horizon();
            request.attempt(
                    results,
                    () -> addMeans(results, horizon, changes),
                    Measure.MEAN_AVAILABILITY,
                    Measure.MEAN_UNAVAILABILITY);
            request.attempt(
                    results, () -> results.put(Measure.SYSTEM_FAILURES, outagesBy(horizon)), Measure.SYSTEM_FAILURES);
        }
    }

    private void addCurves(Results.Builder results, Request request, LaplaceInversion changes) {
        List<Double> times = request.times();
        List<Estimate> totals = changes.totalsBy(request.timeArray());
        Curve unavailability = Curve.of(times, i -> unavailability(totals.get(i)));
        results.put(Measure.UNAVAILABILITY, unavailability);
        results.put(
                Measure.AVAILABILITY,
                Curve.of(times, i -> unavailability.estimates().get(i).complement()));
    }

    private void addMeans(Results.Builder results, double horizon, LaplaceInversion changes) {
        Estimate unavailability = unavailability(changes.meanTotalUpTo(horizon));
        results.put(Measure.MEAN_UNAVAILABILITY, unavailability);
        results.put(Measure.MEAN_AVAILABILITY, unavailability.complement());
    }

    private Estimate outagesBy(double horizon) {
        LaplaceInversion outages = inversion((from, to) -> Math.max(0, down(to) - down(from)));
        return outages.totalsBy(horizon).get(0).within(0, Double.POSITIVE_INFINITY);
    }

    private Estimate unavailability(Estimate changeSinceStart) {
        return changeSinceStart
                .plus(Estimate.exact(down(0), Method.LAPLACE_INVERSION))
                .within(0, 1);
    }

    private double down(int node) {
        return sojourn.kernel.isUp(node) ? 0 : 1;
    }
}
