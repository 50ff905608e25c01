package dev.reliability.core.exact;

/** The probabilities of being up and of being down, kept apart so that the small one stays accurate. */
record Chance(double up, double down) {
    static final Chance UP = new Chance(1, 0);
    static final Chance DOWN = new Chance(0, 1);

    /** Returns the shares of two non-negative weights. */
    static Chance ofWeights(double up, double down) {
        if (up == Double.POSITIVE_INFINITY || down == Double.POSITIVE_INFINITY) {
            return up > down ? UP : DOWN;
        }
        return new Chance(up / (up + down), down / (up + down));
    }

    Chance reversed() {
        return new Chance(down, up);
    }
}
