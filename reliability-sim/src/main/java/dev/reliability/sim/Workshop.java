package dev.reliability.sim;

import dev.reliability.core.system.Component;
import dev.reliability.core.system.Crew;
import dev.reliability.core.system.WhileDown;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The state of a small system with crews, in a form that can be copied. It knows its units' ages, not their lives. */
final class Workshop {
    private final Draws draws;
    private final int[] crewOf;
    private final int[] priorities;
    private final boolean suspends;
    private final GateCounters gates;
    private final int[] free;

    /** For each unit: when its job ends, and its ticket in the queue, or 0. */
    private final double[] jobEnds;

    private final long[] tickets;
    private long lastTicket;

    /** The operating time at which each unit was new. */
    final double[] newAt;

    final BitSet down = new BitSet();
    double now;
    double operated;

    Workshop(Plant plant, Draws draws) {
        this.draws = draws;
        List<Crew> crews = plant.model.crews();
        crewOf = plant.layout.indices(Component::crew, crews);
        priorities = IntStream.range(0, plant.units)
                .map(unit -> plant.layout.component(unit).priority())
                .toArray();
        suspends = plant.model.whileDown() == WhileDown.SUSPENDED;
        gates = new GateCounters(plant.wiring);
        free = crews.stream().mapToInt(Crew::size).toArray();
        jobEnds = new double[plant.units];
        Arrays.fill(jobEnds, Double.POSITIVE_INFINITY);
        tickets = new long[plant.units];
        newAt = new double[plant.units];
    }

    void copy(Workshop other) {
        down.clear();
        down.or(other.down);
        gates.reset();
        for (int unit = down.nextSetBit(0); unit >= 0; unit = down.nextSetBit(unit + 1)) {
            gates.apply(unit, -1);
        }
        System.arraycopy(other.free, 0, free, 0, free.length);
        System.arraycopy(other.jobEnds, 0, jobEnds, 0, jobEnds.length);
        System.arraycopy(other.tickets, 0, tickets, 0, tickets.length);
        System.arraycopy(other.newAt, 0, newAt, 0, newAt.length);
        lastTicket = other.lastTicket;
        now = other.now;
        operated = other.operated;
    }

    boolean isUp() {
        return gates.isUp();
    }

    boolean ages() {
        return !suspends || gates.isUp();
    }

    /** Returns the unit whose job ends next, or −1. */
    int nextDone() {
        int first = -1;
        for (int unit = down.nextSetBit(0); unit >= 0; unit = down.nextSetBit(unit + 1)) {
            first = jobEnds[unit] < jobEnd(first) ? unit : first;
        }
        return first;
    }

    double jobEnd(int unit) {
        return unit < 0 ? Double.POSITIVE_INFINITY : jobEnds[unit];
    }

    void passTo(double time) {
        operated += ages() ? time - now : 0;
        now = time;
    }

    void fail(int unit) {
        down.set(unit);
        gates.apply(unit, -1);
        if (crewOf[unit] >= 0 && free[crewOf[unit]] == 0) {
            tickets[unit] = ++lastTicket;
        } else {
            begin(unit);
        }
    }

    private void begin(int unit) {
        tickets[unit] = 0;
        jobEnds[unit] = now + draws.repairs(unit).getAsDouble();
        if (crewOf[unit] >= 0) {
            free[crewOf[unit]]--;
            jobEnds[unit] += draws.callOuts(unit).getAsDouble();
        }
    }

    void restore(int unit) {
        down.clear(unit);
        gates.apply(unit, 1);
        jobEnds[unit] = Double.POSITIVE_INFINITY;
        newAt[unit] = operated;
        if (crewOf[unit] < 0) {
            return;
        }
        free[crewOf[unit]]++;
        int next = -1;
        for (int other = down.nextSetBit(0); other >= 0; other = down.nextSetBit(other + 1)) {
            boolean waits = tickets[other] > 0 && crewOf[other] == crewOf[unit];
            if (waits
                    && (next < 0
                            || priorities[other] > priorities[next]
                            || (priorities[other] == priorities[next] && tickets[other] < tickets[next]))) {
                next = other;
            }
        }
        if (next >= 0) {
            begin(next);
        }
    }
}
