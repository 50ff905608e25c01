package dev.reliability.sim;

/** Counts the working members of each gate, so that an event costs only the gates that it flips. */
final class GateCounters implements Structure {
    private final Wiring wiring;
    private final int[] slack;

    GateCounters(Wiring wiring) {
        this.wiring = wiring;
        this.slack = wiring.spare.clone();
    }

    @Override
    public void reset() {
        System.arraycopy(wiring.spare, 0, slack, 0, slack.length);
    }

    boolean isUp(int gate) {
        return slack[gate] >= 0;
    }

    boolean isUp() {
        return slack[slack.length - 1] >= 0;
    }

    /** Applies a failure (−1) or a return (+1) of a unit, and returns whether the system changed. */
    boolean apply(int unit, int step) {
        boolean changed = false;
        for (int edge = wiring.firstGate[unit]; edge < wiring.firstGate[unit + 1]; edge++) {
            int gate = wiring.gatesOfUnit[edge];
            while (gate >= 0) {
                int before = slack[gate];
                slack[gate] = before + step;
                if ((before ^ (before + step)) >= 0) {
                    break;
                }
                gate = wiring.parent[gate];
            }
            changed |= gate < 0;
        }
        return changed;
    }

    @Override
    public int sweep(int[] events, int[] order, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int event = events[order[i]];
            if (apply(event >>> 1, 1 - 2 * (event & 1))) {
                order[found++] = order[i];
            }
        }
        return found;
    }
}
