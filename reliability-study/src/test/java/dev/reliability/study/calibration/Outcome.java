package dev.reliability.study.calibration;

import dev.reliability.core.Results;

/** What one run made of one figure. */
enum Outcome {
    COVERED,
    /** Wrong or absent, in results that carry a warning. */
    WARNED,
    /** Left out with a reason. */
    DECLINED,
    TOO_LOW,
    TOO_HIGH,
    /** Absent, with neither a reason nor a warning. */
    LOST;

    static Outcome of(Truth truth, Results results) {
        Outcome unexcused = truth.estimateIn(results)
                .map(interval -> truth.isAbove(interval) ? TOO_LOW : truth.isBelow(interval) ? TOO_HIGH : COVERED)
                .orElse(results.leftOut().containsKey(truth.measure()) ? DECLINED : LOST);
        return unexcused.isSilentMiss() && !results.warnings().isEmpty() ? WARNED : unexcused;
    }

    boolean isSilentMiss() {
        return this == TOO_LOW || this == TOO_HIGH || this == LOST;
    }
}
