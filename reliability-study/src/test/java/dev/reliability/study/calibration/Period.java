package dev.reliability.study.calibration;

import dev.reliability.sim.Simulation;
import dev.reliability.study.Study;
import java.util.Arrays;
import java.util.List;

/** The horizon, or 0 for none, and the times of the curves, which the simulator and the truth must share. */
record Period(double horizon, List<Double> times) {
    static final Period NONE = of(0);

    static Period of(double horizon, double... times) {
        return new Period(horizon, Arrays.stream(times).boxed().toList());
    }

    Simulation ask(Simulation simulation) {
        return (horizon > 0 ? simulation.horizon(horizon) : simulation).times(timeArray());
    }

    Study ask(Study study) {
        return (horizon > 0 ? study.horizon(horizon) : study).times(timeArray());
    }

    private double[] timeArray() {
        return times.stream().mapToDouble(time -> time).toArray();
    }
}
