package dev.reliability.sim;

import dev.reliability.core.system.WhileDown;

/**
 * The lives of the working units. They run on a clock of their own, so that one subtraction suspends them all, and each
 * at its own speed. A remaining life is drawn once and then only used up.
 */
final class Ageing {
    private final EventLoop loop;
    private final Plant plant;
    private final Draws draws;
    private final boolean suspends;
    private final EventQueue lives;

    // For each unit: its virtual age at the start of its run, the length of that run, and how much was used when.
    private final double[] age;
    private final double[] run;
    private final double[] used;
    private final double[] since;
    private final double[] speed;
    private final boolean[] endsInService;
    private double operated;

    Ageing(EventLoop loop, Plant plant, Draws draws) {
        this.loop = loop;
        this.plant = plant;
        this.draws = draws;
        suspends = plant.model.whileDown() == WhileDown.SUSPENDED;
        lives = new EventQueue(plant.units);
        age = new double[plant.units];
        run = new double[plant.units];
        used = new double[plant.units];
        since = new double[plant.units];
        speed = new double[plant.units];
        endsInService = new boolean[plant.units];
    }

    void start(Standbys standbys) {
        lives.clear();
        operated = 0;
        for (int unit = 0; unit < plant.units; unit++) {
            age[unit] = 0;
            speed[unit] = standbys.speedOf(unit);
            restart(unit);
        }
    }

    /** Returns the time at which the next life ends, if nothing else happens first. */
    double next() {
        if (!suspends) {
            return lives.earliest();
        }
        return loop.gates.isUp() ? loop.now + (lives.earliest() - operated) : Double.POSITIVE_INFINITY;
    }

    void pass(double time) {
        operated = !suspends ? time : loop.gates.isUp() ? operated + (time - loop.now) : operated;
    }

    void endLivesThatAreDue() {
        operated = Math.max(operated, lives.earliest());
        do {
            int unit = lives.first();
            if (endsInService[unit]) {
                loop.service(unit);
            } else {
                loop.fail(unit);
            }
        } while (lives.earliest() <= operated * Plant.SAME_INSTANT);
    }

    /** Ends a unit's run. A service makes it new, and a repair leaves it as old as its rule says. */
    void stop(int unit, boolean failed) {
        lives.cancel(unit);
        Plant.Part part = plant.partOf(unit);
        if (!failed) {
            age[unit] = 0;
        } else if (part.effect().kept() > 0) {
            double ran = used(unit);
            age[unit] = part.effect().onWholeAge()
                    ? part.effect().kept() * (age[unit] + ran)
                    : age[unit] + part.effect().kept() * ran;
        }
    }

    void restart(int unit) {
        Plant.Part part = plant.partOf(unit);
        double life = age[unit] == 0
                ? draws.draw(unit, draws.lives(unit))
                : Math.max(
                        0,
                        part.life()
                                        .inverseCumulativeHazard(part.life().cumulativeHazard(age[unit])
                                                + draws.draw(unit, draws.exponential))
                                - age[unit]);
        double toService = part.serviceAge() - age[unit];
        endsInService[unit] = toService < life;
        run[unit] = endsInService[unit] ? Math.max(0, toService) : life;
        used[unit] = 0;
        schedule(unit);
    }

    void setSpeed(int unit, double next) {
        boolean works = loop.status[unit] == Status.WORKS;
        used[unit] = works ? used(unit) : 0;
        speed[unit] = next;
        if (works) {
            schedule(unit);
        }
    }

    private double used(int unit) {
        return Math.min(run[unit], used[unit] + speed[unit] * (operated - since[unit]));
    }

    private void schedule(int unit) {
        since[unit] = operated;
        double left = run[unit] - used[unit];
        lives.set(
                unit,
                speed[unit] == 1
                        ? operated + left
                        : speed[unit] == 0 ? Double.POSITIVE_INFINITY : operated + left / speed[unit]);
    }
}
