package dev.reliability.study.calibration;

import dev.reliability.core.Curve;
import dev.reliability.core.Estimate;
import dev.reliability.core.Measure;
import dev.reliability.core.Results;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The known value of one figure.
 *
 * @param key its name or its time within the measure; empty if the measure has one figure
 * @param error the numerical error of the value
 */
record Truth(Measure measure, String key, double value, double error) {
    private static final double ROUNDING = 1e-12;

    static Truth of(Measure measure, double value) {
        return of(measure, "", value);
    }

    static Truth of(Measure measure, Object key, double value) {
        return new Truth(measure, key.toString(), value, 0);
    }

    /** Returns the figures of a measure by their keys. */
    static Map<String, Estimate> figuresOf(Results results, Measure measure) {
        if (measure.shape() == Measure.Shape.BY_NAME) {
            return results.byName(measure);
        }
        if (measure.shape() == Measure.Shape.SINGLE) {
            return Map.of("", results.get(measure));
        }
        Map<String, Estimate> byTime = new LinkedHashMap<>();
        Curve curve = results.curve(measure);
        curve.times().forEach(time -> byTime.put(time.toString(), curve.at(time)));
        return byTime;
    }

    Optional<Estimate> estimateIn(Results results) {
        return results.measures().contains(measure)
                ? Optional.ofNullable(figuresOf(results, measure).get(key))
                : Optional.empty();
    }

    boolean isAbove(Estimate interval) {
        return value - margin() > interval.upper();
    }

    boolean isBelow(Estimate interval) {
        return value + margin() < interval.lower();
    }

    private double margin() {
        return error + ROUNDING * Math.abs(value);
    }

    String name() {
        return key.isEmpty() ? measure.key() : measure.key() + "." + key;
    }
}
