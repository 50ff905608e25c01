package dev.reliability.sim;

import dev.reliability.core.system.WhileDown;

/**
 * The general loop, one event at a time. At one instant, repairs end first; then every life that has run out ends, in
 * the order of the units; then the repairs that take no time end.
 */
final class EventLoop implements Timeline.Stepper {
    private final Plant plant;
    private final Recorder recorder;
    private final double end;
    private final Runnable checkpoint;
    private final Draws draws;
    private final GateCounters gates;
    private final boolean suspends;

    // Lives run on a clock of their own, so that one subtraction suspends them all.
    private final EventQueue lives;
    private final EventQueue repairs;
    private double now;
    private double operated;
    private long events;

    EventLoop(Plant plant, Recorder recorder, double end, Runnable checkpoint) {
        this.plant = plant;
        this.recorder = recorder;
        this.end = end * Plant.SAME_INSTANT;
        this.checkpoint = checkpoint;
        draws = new Draws(plant);
        gates = new GateCounters(plant.wiring);
        suspends = plant.model.whileDown() == WhileDown.SUSPENDED;
        lives = new EventQueue(plant.units);
        repairs = new EventQueue(plant.units);
    }

    @Override
    public void play(long key, double[] observations) {
        start(key, observations);
        while (step(end)) {
            if (events > Plant.MOST_EVENTS) {
                throw Plant.tooManyEvents();
            }
        }
        recorder.finish();
    }

    @Override
    public long playToFirstOutage(long key, double[] observations, long mostEvents) {
        start(key, observations);
        boolean alive = true;
        while (alive && gates.isUp() && events < mostEvents) {
            alive = step(Double.MAX_VALUE);
        }
        return events;
    }

    private void start(long key, double[] observations) {
        recorder.start(observations);
        draws.start(key);
        gates.reset();
        lives.clear();
        repairs.clear();
        now = 0;
        operated = 0;
        events = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            lives.set(unit, draws.draw(unit, draws.lives(unit)));
        }
    }

    /** Handles what happens next, unless that is past the limit. */
    private boolean step(double limit) {
        boolean ageing = !suspends || gates.isUp();
        double failure =
                !ageing ? Double.POSITIVE_INFINITY : suspends ? now + (lives.earliest() - operated) : lives.earliest();
        double repair = repairs.earliest();
        if (Math.min(failure, repair) > limit) {
            return false;
        }
        if (repair <= failure * Plant.SAME_INSTANT) {
            double time = Math.max(now, repair);
            operated = !suspends ? time : ageing ? operated + (time - now) : operated;
            now = time;
            restore(repairs.first());
        } else {
            now = Math.max(now, failure);
            operated = Math.max(operated, lives.earliest());
            while (lives.earliest() <= operated * Plant.SAME_INSTANT) {
                fail(lives.first());
            }
        }
        return true;
    }

    private void fail(int unit) {
        lives.cancel(unit);
        repairs.set(unit, now + draws.draw(unit, draws.repairs(unit)));
        if (now <= recorder.lastCounted()) {
            recorder.countFailures(unit, 1);
        }
        apply(unit, -1);
    }

    private void restore(int unit) {
        repairs.cancel(unit);
        lives.set(unit, operated + draws.draw(unit, draws.lives(unit)));
        apply(unit, 1);
    }

    private void apply(int unit, int step) {
        if (gates.apply(unit, step)) {
            recorder.change(now, unit);
        }
        if ((++events & 0xFFFF) == 0) {
            checkpoint.run();
        }
    }
}
