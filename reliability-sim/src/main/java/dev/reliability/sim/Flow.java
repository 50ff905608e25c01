package dev.reliability.sim;

import dev.reliability.core.system.Group;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The output of a system: a gate that is up passes the least of its members if in series, and otherwise their sum. */
final class Flow {
    private final Wiring wiring;
    private final GateCounters gates;
    private final Standbys standbys;
    private final Status[] status;
    private final double demand;
    private final double[] capacities;
    private final int[][] inputs;
    private final boolean[] series;
    private final double[] flows;
    private final BitSet stale;
    private double since;
    private double total;

    Flow(Plant plant, GateCounters gates, Standbys standbys, Status[] status) {
        this.gates = gates;
        this.standbys = standbys;
        this.status = status;
        wiring = plant.wiring;
        demand = plant.model.demand();
        capacities = IntStream.range(0, plant.units)
                .mapToDouble(unit -> plant.layout.component(unit).capacity())
                .toArray();
        inputs = plant.layout.gates().stream()
                .map(gate -> gate.inputs().stream().mapToInt(input -> input).toArray())
                .toArray(int[][]::new);
        series = new boolean[inputs.length];
        IntStream.range(0, inputs.length)
                .forEach(gate ->
                        series[gate] = plant.layout.gates().get(gate).group().kind() == Group.Kind.SERIES);
        flows = new double[inputs.length];
        stale = new BitSet(inputs.length);
    }

    void start() {
        since = 0;
        total = 0;
        stale.set(0, inputs.length);
        update(0);
    }

    /** Notes that the gates above a unit may pass something else now. */
    void touch(int unit) {
        for (int edge = wiring.firstGate[unit]; edge < wiring.firstGate[unit + 1]; edge++) {
            for (int gate = wiring.gatesOfUnit[edge]; gate >= 0 && !stale.get(gate); gate = wiring.parent[gate]) {
                stale.set(gate);
            }
        }
    }

    void update(double elapsed) {
        total = total(elapsed);
        since = elapsed;
        for (int gate = stale.nextSetBit(0); gate >= 0; gate = stale.nextSetBit(gate + 1)) {
            flows[gate] = gates.isUp(gate) ? passed(gate) : 0;
        }
        stale.clear();
    }

    private double passed(int gate) {
        double flow = series[gate] ? Double.POSITIVE_INFINITY : 0;
        for (int position = 0; position < inputs[gate].length; position++) {
            int input = inputs[gate][position];
            double own = standbys.isDormant(gate, position)
                    ? 0
                    : input < 0 ? flows[~input] : status[input] == Status.WORKS ? capacities[input] : 0;
            flow = series[gate] ? (own < flow ? own : flow) : flow + own;
        }
        return flow;
    }

    /** Returns the output from time 0 up to a time since the last change. */
    double total(double elapsed) {
        return elapsed > since ? total + Math.min(demand, flows[flows.length - 1]) * (elapsed - since) : total;
    }
}
