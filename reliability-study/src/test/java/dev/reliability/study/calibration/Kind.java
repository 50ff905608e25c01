package dev.reliability.study.calibration;

import dev.reliability.core.Measure;

/** The kinds of figure: each is pooled on its own, and has a row in the table. */
enum Kind {
    MEANS("Means and counts over a horizon"),
    CURVES("Curves"),
    FIRST_OUTAGE("Mean time to first outage"),
    SHARES("Shares of outages and down time"),
    RESOURCES("Crews and spares"),
    VALUE("Throughput and cost over a horizon"),
    PERCENTILES("Percentiles"),
    LONG_RUN("Long run"),
    PROCESS("Semi-Markov processes"),
    DIFFERENCE("Differences between designs"),
    PRECISION("Runs to a precision"),
    RARE_EVENT("Rare outages"),
    AT_80("At a level of 80 %", 0.8),
    AT_99("At a level of 99 %", 0.99);

    static final double USUAL_LEVEL = 0.95;

    final String label;
    final double level;

    Kind(String label) {
        this(label, USUAL_LEVEL);
    }

    Kind(String label, double level) {
        this.label = label;
        this.level = level;
    }

    /** Returns the kind of a system's figure in an ordinary run. */
    static Kind of(Measure measure) {
        return switch (measure) {
            case MEAN_AVAILABILITY, MEAN_UNAVAILABILITY, SYSTEM_FAILURES, FAILURES, SERVICES -> MEANS;
            case AVAILABILITY, UNAVAILABILITY, RELIABILITY, UNRELIABILITY -> CURVES;
            case MTTF -> FIRST_OUTAGE;
            case OUTAGE_SHARE, DOWN_TIME_SHARE, DOWN_TIME_BY_CAUSE -> SHARES;
            case CREW_LOAD, WAITING_TIME, STOCK_OUTS -> RESOURCES;
            case MEAN_THROUGHPUT, MEAN_COST_RATE, MEAN_COST_BREAKDOWN -> VALUE;
            case AVAILABILITY_SPREAD, THROUGHPUT_SPREAD, COST_SPREAD -> PERCENTILES;
            case STEADY_AVAILABILITY,
                    STEADY_UNAVAILABILITY,
                    FAILURE_FREQUENCY,
                    MEAN_UP_TIME,
                    MEAN_DOWN_TIME,
                    THROUGHPUT,
                    COST_RATE,
                    COST_BREAKDOWN -> LONG_RUN;
            default -> throw new IllegalArgumentException("no kind for " + measure);
        };
    }
}
