package dev.reliability.sim.internal.event;

import dev.reliability.sim.internal.plant.ComponentRules;

/** Starts the services that fall due at an operating age. */
final class AgeServices {
    private final EventLoop loop;

    AgeServices(EventLoop loop) {
        this.loop = loop;
    }

    void fallDue(int unit) {
        ComponentRules rules = loop.plant.rulesOf(unit);
        if (rules.serviceUsesCrew()) {
            loop.lives.clearAlarm(unit); // it may have to wait, and then runs on
        }
        loop.services.fallDue(unit, rules);
    }
}
