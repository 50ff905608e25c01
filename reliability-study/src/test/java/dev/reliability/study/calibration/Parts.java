package dev.reliability.study.calibration;

import static dev.reliability.core.Measure.FAILURE_FREQUENCY;
import static dev.reliability.core.Measure.MEAN_DOWN_TIME;
import static dev.reliability.core.Measure.MEAN_UNAVAILABILITY;
import static dev.reliability.core.Measure.MEAN_UP_TIME;
import static dev.reliability.core.Measure.STEADY_UNAVAILABILITY;
import static dev.reliability.core.Measure.SYSTEM_FAILURES;

import dev.reliability.core.Measure;
import dev.reliability.core.distribution.Distribution;
import dev.reliability.core.distribution.Exponential;
import dev.reliability.core.system.Block;
import dev.reliability.core.system.Component;
import dev.reliability.core.system.SystemModel;
import java.util.stream.Stream;

/** What the friendly and the hostile models are both built from. */
final class Parts {
    private Parts() {}

    static Component unit(String name, Distribution life, Distribution repair) {
        return Component.named(name).life(life).repair(repair);
    }

    static Component exponential(String name, double meanLife, double meanRepair) {
        return unit(name, Exponential.ofMean(meanLife), Exponential.ofMean(meanRepair));
    }

    static Measure[] longRunAnd(Measure... more) {
        return Stream.concat(
                        Stream.of(STEADY_UNAVAILABILITY, FAILURE_FREQUENCY, MEAN_UP_TIME, MEAN_DOWN_TIME),
                        Stream.of(more))
                .toArray(Measure[]::new);
    }

    static Measure[] riskAnd(Measure... more) {
        return Stream.concat(Stream.of(MEAN_UNAVAILABILITY, SYSTEM_FAILURES), Stream.of(more))
                .toArray(Measure[]::new);
    }

    /** Copies that wear out long before the horizon of 400 and are not repaired, with output and a cost. */
    static Case lastSurvivor(String name, Distribution life, int copies) {
        Component cell = Component.named("cell").life(life).capacity(12);
        SystemModel model =
                SystemModel.of(Block.parallel(copies, cell)).demand(12).outageCost(50);
        return Case.of(name, model, Period.of(400), ClosedForms.spreadsOfLastSurvivor(model, copies, 400));
    }

    static Case byRenewalEquation(String name, Component unit, Period period, double step) {
        return Case.of(name, SystemModel.of(unit), period, RenewalEquation.ofUnit(unit, period, step));
    }
}
