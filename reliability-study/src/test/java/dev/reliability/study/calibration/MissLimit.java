package dev.reliability.study.calibration;

import static org.apache.commons.math3.special.Beta.regularizedBeta;

/**
 * The most silent misses to accept in independent runs. If no run misses more often than the level allows, their number
 * is at most binomial.
 */
record MissLimit(int runs, double level, int most) {
    /** Returns the tightest limit that intervals of this level exceed with no more than a given chance. */
    static MissLimit of(int runs, double level, double falseAlarmRate) {
        MissLimit limit = new MissLimit(runs, level, 0);
        while (limit.falseAlarmRate() > falseAlarmRate) {
            limit = new MissLimit(runs, level, limit.most + 1);
        }
        return limit;
    }

    double falseAlarmRate() {
        return chanceOfFailing(level);
    }

    /** The upper tail of the binomial law, as an incomplete beta function. */
    double chanceOfFailing(double coverage) {
        return most >= runs ? 0 : regularizedBeta(1 - coverage, most + 1, runs - most);
    }
}
