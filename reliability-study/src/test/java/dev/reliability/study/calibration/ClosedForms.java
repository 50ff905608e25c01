package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.AVAILABILITY_SPREAD;
import static dev.reliability.core.Measure.COST_RATE;
import static dev.reliability.core.Measure.COST_SPREAD;
import static dev.reliability.core.Measure.FAILURES;
import static dev.reliability.core.Measure.FAILURE_FREQUENCY;
import static dev.reliability.core.Measure.MEAN_DOWN_TIME;
import static dev.reliability.core.Measure.MEAN_UNAVAILABILITY;
import static dev.reliability.core.Measure.STEADY_UNAVAILABILITY;
import static dev.reliability.core.Measure.THROUGHPUT_SPREAD;
import static dev.reliability.core.Measure.UNAVAILABILITY;
import static org.apache.commons.math3.special.Erf.erfc;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;

import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.Preventive;
import dev.reliability.core.system.SystemModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Truths that have a formula, for models that no other engine takes. */
final class ClosedForms {
    private ClosedForms() {}

    /**
     * The percentiles of unrepaired copies in parallel, any one of which meets the demand. A future is up until the last
     * life ends, and the p-quantile of the longest of n lives is the life's own quantile of p^(1/n).
     */
    static List<Truth> spreadsOfLastSurvivor(SystemModel model, int copies, double horizon) {
        Distribution life = model.components().get(0).life();
        DoubleUnaryOperator availability = p -> Math.min(1, life.quantile(Math.pow(p, 1.0 / copies)) / horizon);
        List<Truth> truths = new ArrayList<>();
        for (int percent : List.of(10, 50, 90)) {
            double p = percent / 100.0;
            String key = "p" + percent;
            truths.add(Truth.of(AVAILABILITY_SPREAD, key, availability.applyAsDouble(p)));
            truths.add(Truth.of(THROUGHPUT_SPREAD, key, model.demand() * availability.applyAsDouble(p)));
            truths.add(Truth.of(COST_SPREAD, key, model.outageCost() * (1 - availability.applyAsDouble(1 - p))));
        }
        return truths;
    }

    /**
     * An exponential unit whose repair takes no time, over a whole number of inspections. Each interval τ starts as new,
     * fails with probability F(τ), and is up for F(τ) times the mean life.
     */
    static List<Truth> inspectedUnit(Component unit, double horizon) {
        double interval = unit.inspection().orElseThrow().every();
        double fails = unit.life().cdf(interval);
        double down = 1 - fails * unit.life().mean() / interval;
        return List.of(
                Truth.of(MEAN_UNAVAILABILITY, down),
                Truth.of(FAILURES, unit.name(), fails * horizon / interval),
                Truth.of(STEADY_UNAVAILABILITY, down),
                Truth.of(FAILURE_FREQUENCY, fails / interval),
                Truth.of(MEAN_DOWN_TIME, down * interval / fails));
    }

    /** Minimal repair that takes no time, with renewal every τ: each interval has H(τ) failures on average. */
    static List<Truth> blockReplacement(Component unit) {
        Preventive service = unit.preventive().orElseThrow();
        double frequency = unit.life().cumulativeHazard(service.interval()) / service.interval();
        return List.of(
                Truth.of(FAILURE_FREQUENCY, frequency),
                Truth.of(COST_RATE, frequency * unit.repairCost() + service.cost() / service.interval()));
    }

    /**
     * Minimal repair that takes a fixed time r. Failures are a Poisson process in operating time, and the n-th falls
     * within the horizon T if it comes by the age T − (n − 1) · r, which is a gamma probability.
     */
    static List<Truth> minimalRepair(Component unit, double horizon) {
        double repair = unit.repair().orElseThrow().mean();
        double failures = 0;
        for (int n = 1; (n - 1) * repair < horizon; n++) {
            failures += regularizedGammaP(n, unit.life().cumulativeHazard(horizon - (n - 1) * repair));
        }
        return List.of(Truth.of(FAILURES, unit.name(), failures));
    }

    /**
     * Fixed up times that alternate with normal down times. The n-th stop and the n-th restart are both normal, and the
     * process is down when it has had more stops than restarts.
     */
    static List<Truth> normalStops(double up, double meanDown, double sd, Period period) {
        List<Truth> truths = new ArrayList<>();
        for (double time : period.times()) {
            double down = 0;
            for (int n = 1; n * up <= time; n++) {
                double sinceStop = time - n * up - (n - 1) * meanDown;
                down += normalCdf(sinceStop, sd * Math.sqrt(n - 1))
                        - normalCdf(sinceStop - meanDown, sd * Math.sqrt(n));
            }
            truths.add(Truth.of(UNAVAILABILITY, time, down));
        }
        return truths;
    }

    private static double normalCdf(double deviation, double sd) {
        return erfc(-deviation / (sd * Math.sqrt(2))) / 2;
    }
}
