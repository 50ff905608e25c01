package dev.reliability.markov.internal.laplace;

/** What is wanted of a reward, by how often its rate is integrated over time. Each time divides the transform by s. */
enum Quantity {
    RATE(0),
    TOTAL(1),
    MEAN_TOTAL(2);

    final int integrations;

    Quantity(int integrations) {
        this.integrations = integrations;
    }

    /** Returns the size against which an error is judged when the figure itself is smaller. */
    double scale(double time) {
        return this == RATE ? 1 / time : 1;
    }
}
