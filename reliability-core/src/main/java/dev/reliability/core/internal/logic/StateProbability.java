package dev.reliability.core.internal.logic;

/** The probabilities of being up and of being down, kept apart so that the small one stays accurate. */
public record StateProbability(double up, double down) {
    public static final StateProbability UP = new StateProbability(1, 0);
    public static final StateProbability DOWN = new StateProbability(0, 1);

    /** Returns the shares of two non-negative weights. */
    public static StateProbability ofWeights(double up, double down) {
        if (up == Double.POSITIVE_INFINITY || down == Double.POSITIVE_INFINITY) {
            return up > down ? UP : DOWN;
        }
        return new StateProbability(up / (up + down), down / (up + down));
    }

    /** Returns the probabilities with up and down exchanged, as for the dual of a structure. */
    StateProbability reversed() {
        return new StateProbability(down, up);
    }

    /** Returns those of a rough probability of being down, which may lie outside 0 to 1. */
    public static StateProbability ofRough(double down) {
        double cut = down > 0 ? Math.min(1, down) : 0;
        return new StateProbability(1 - cut, cut);
    }
}
