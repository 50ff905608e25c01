package dev.reliability.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.LognormalSpecialGen;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.randvar.WeibullGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;

/**
 * The peer: the 4-of-5 fleet on SSJ at its fastest settings (linked event list, LFSR113, reused events, the
 * acceptance-complement normal generator). It records down time, outages and failures only.
 */
final class SsjFleet {
    private final Simulator simulator = new Simulator(new DoublyLinked());
    private final LFSR113 stream = new LFSR113();
    private final RandomVariateGen life;
    private final RandomVariateGen repair;
    private final List<Unit> units = new ArrayList<>();
    private final int[] unitsDown = new int[5];
    private int machinesDown;
    private double downSince;
    private double downTime;
    long outages;
    long failures;

    SsjFleet(boolean exponential) {
        life = exponential
                ? new ExponentialGen(stream, 1 / Models.MEAN_LIFE)
                : new WeibullGen(stream, Models.WEIBULL_LIFE.shape(), 1 / Models.WEIBULL_LIFE.scale(), 0);
        repair = exponential
                ? new ExponentialGen(stream, 1 / Models.MEAN_REPAIR)
                : new LognormalSpecialGen(
                        new NormalACRGen(stream, Models.LOGNORMAL_REPAIR.mu(), Models.LOGNORMAL_REPAIR.sigma()));
        for (int i = 0; i < 15; i++) {
            units.add(new Unit(i / 3));
        }
    }

    /** Plays one replication and returns its availability. */
    double replicate() {
        simulator.init();
        stream.resetNextSubstream();
        Arrays.fill(unitsDown, 0);
        machinesDown = 0;
        downTime = 0;
        for (Unit unit : units) {
            unit.down = false;
            unit.forget();
            unit.schedule(life.nextDouble());
        }
        new Event(simulator) {
            @Override
            public void actions() {
                simulator.stop();
            }
        }.schedule(Models.HORIZON);
        simulator.start();
        return 1 - (downTime + (machinesDown > 1 ? Models.HORIZON - downSince : 0)) / Models.HORIZON;
    }

    private final class Unit extends Event {
        private final int machine;
        private boolean down;

        Unit(int machine) {
            super(simulator);
            this.machine = machine;
        }

        void forget() {
            eventTime = -10;
        }

        @Override
        public void actions() {
            down = !down;
            if (down) {
                failures++;
                if (unitsDown[machine]++ == 0 && ++machinesDown == 2) {
                    outages++;
                    downSince = simulator.time();
                }
                schedule(repair.nextDouble());
            } else {
                if (--unitsDown[machine] == 0 && --machinesDown == 1) {
                    downTime += simulator.time() - downSince;
                }
                schedule(life.nextDouble());
            }
        }
    }
}
