package dev.reliability.sim;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.sim.internal.Experiment;

/**
 * Importance sampling for rare outages. An ordinary history is played, and each time that it leaves the state with
 * everything working, a copy is played until it is back there, with failures forced before the repairs end and a weight
 * that undoes that exactly. Only the copies count. Their weights span one excursion each, so a long horizon does not
 * make them degenerate, and they use the units' true ages, so any continuous life will do.
 */
final class Excursions implements Experiment.Replicator {
    /** The share of the choices that ignore the outlook, so that no way to an outage is ever shut out. */
    private static final double UNGUIDED = 0.1;

    private final Plant plant;
    private final Timeline timeline;
    private final double end;
    private final double[] times;
    private final Runnable checkpoint;
    private final Draws draws;
    private final Outlook outlook;
    private final Workshop fresh;
    private final Workshop history;
    private final Workshop copy;
    private final double[] lifeEnds;
    private final double[] spent;
    private final double[] chances;
    private double weight;

    Excursions(Plant plant, Timeline timeline, Runnable checkpoint) {
        this.plant = plant;
        this.timeline = timeline;
        this.checkpoint = checkpoint;
        end = timeline.request.end();
        times = timeline.sortedTimes;
        draws = new Draws(plant);
        outlook = new Outlook(plant, end);
        fresh = new Workshop(plant, draws);
        history = new Workshop(plant, draws);
        copy = new Workshop(plant, draws);
        lifeEnds = new double[plant.units];
        spent = new double[plant.units];
        chances = new double[plant.units];
    }

    @Override
    public void play(long key, double[] observed) {
        checkpoint.run();
        draws.start(key);
        draws.enter(0);
        history.copy(fresh);
        weight = 1;
        // If even one failure is unlikely, the first is forced too.
        double any = measure(history, end);
        if (any < 0.5) {
            if (any == 0) {
                return;
            }
            force(history, 1, true);
        }
        double base = weight;
        for (int unit = 0; unit < plant.units; unit++) {
            Distribution life = plant.partOf(unit).life();
            lifeEnds[unit] = history.operated == 0
                    ? draws.lives(unit).getAsDouble()
                    : life.inverseCumulativeHazard(
                            life.cumulativeHazard(history.operated) + draws.exponential.getAsDouble());
        }
        boolean unfailed = true;
        for (boolean left = any < 0.5; ; ) {
            if (left) {
                weight = base;
                excursion(unfailed, observed);
            }
            unfailed &= history.isUp();
            boolean allWorked = history.down.isEmpty();
            if (!step()) {
                return;
            }
            left = allWorked;
        }
    }

    /** Plays the ordinary history's next event, unless that is past the end. */
    private boolean step() {
        int weakest = -1;
        for (int unit = history.down.nextClearBit(0);
                history.ages() && unit < plant.units;
                unit = history.down.nextClearBit(unit + 1)) {
            weakest = weakest < 0 || lifeEnds[unit] < lifeEnds[weakest] ? unit : weakest;
        }
        double failure = weakest < 0
                ? Double.POSITIVE_INFINITY
                : history.now + Math.max(0, lifeEnds[weakest] - history.operated);
        int done = history.nextDone();
        if (Math.min(failure, history.jobEnd(done)) > end) {
            return false;
        }
        history.passTo(Math.min(failure, history.jobEnd(done)));
        if (history.jobEnd(done) <= failure) {
            history.restore(done);
            lifeEnds[done] = history.operated + draws.lives(done).getAsDouble();
        } else {
            history.fail(weakest);
        }
        return true;
    }

    private void excursion(boolean unfailed, double[] observed) {
        copy.copy(history);
        double horizon = timeline.request.horizon();
        boolean steering = true;
        for (boolean wasUp = true; !copy.down.isEmpty() && weight > 0; ) {
            if (wasUp && !copy.isUp()) {
                observed[Slots.OUTAGES] += copy.now <= horizon ? weight : 0;
                observed[Slots.ANY_OUTAGE] = 1;
                for (int rank = 0; steering && unfailed && rank < times.length; rank++) {
                    observed[timeline.slots.failedBy(rank)] += copy.now <= times[rank] ? weight : 0;
                }
                steering = false;
            }
            wasUp = copy.isUp();
            double from = copy.now;
            boolean goesOn = steeredStep(steering);
            if (!wasUp && from < horizon) {
                observed[Slots.DOWN_SHARE] += weight * (Math.min(horizon, copy.now) - from) / horizon;
            }
            if (!goesOn) {
                return;
            }
        }
    }

    /** Either forces a failure before the next job ends, or lets that job end; false at the end of time. */
    private boolean steeredStep(boolean steering) {
        int done = copy.nextDone();
        double until = Math.min(end, copy.jobEnd(done));
        double any = copy.ages() ? measure(copy, until) : 0;
        double forced = any;
        if (steering && any > 0) {
            double[] around = outlook.around(copy.down);
            double worse = 0;
            for (int unit = 0; unit < plant.units; unit++) {
                worse += chances[unit] * around[unit];
            }
            double better = until < end ? (1 - any) * around[done] : 0;
            forced = worse > 0 ? Math.max(any, Math.min(1 - UNGUIDED, worse / (worse + better))) : any;
        }
        if (draws.uniform.getAsDouble() < forced) {
            force(copy, forced, steering);
            return true;
        }
        weight *= (1 - any) / (1 - forced);
        copy.passTo(until);
        if (until < end) {
            copy.restore(done);
        }
        return until < end;
    }

    /** Finds each working unit's own chance to fail by a time, and returns the chance that any does. */
    private double measure(Workshop state, double until) {
        double total = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            chances[unit] = 0;
            if (!state.down.get(unit)) {
                double age = state.operated - state.newAt[unit];
                spent[unit] = plant.partOf(unit).life().cumulativeHazard(age);
                double more = Math.max(
                        0, plant.partOf(unit).life().cumulativeHazard(age + (until - state.now)) - spent[unit]);
                chances[unit] = -Math.expm1(-more);
                total += more;
            }
        }
        return -Math.expm1(-total);
    }

    /** Picks a unit and its time within the span that was measured, and weighs that by its true probability. */
    private void force(Workshop state, double forced, boolean steering) {
        double[] around = steering ? outlook.around(state.down) : chances;
        double guided = 0;
        double plain = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            guided += steering ? chances[unit] * around[unit] : 0;
            plain += chances[unit];
        }
        double rest = draws.uniform.getAsDouble();
        int chosen = -1;
        double share = 0;
        for (int unit = 0; unit < plant.units && rest >= 0; unit++) {
            if (chances[unit] > 0) {
                chosen = unit;
                share = chances[unit]
                        * (guided > 0 ? (1 - UNGUIDED) * around[unit] / guided + UNGUIDED / plain : 1 / plain);
                rest -= share;
            }
        }
        double age = plant.partOf(chosen)
                .life()
                .inverseCumulativeHazard(spent[chosen] - Math.log1p(-chances[chosen] * draws.uniform.getAsDouble()));
        state.passTo(state.now + Math.max(0, age - (state.operated - state.newAt[chosen])));
        double others = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            others += unit == chosen || chances[unit] == 0
                    ? 0
                    : plant.partOf(unit).life().cumulativeHazard(state.operated - state.newAt[unit]) - spent[unit];
        }
        weight *= chances[chosen] * Math.exp(-others) / (forced * share);
        state.fail(chosen);
    }
}
