package dev.reliability.markov.internal;

/** A running sum that keeps what rounding takes from it, so that its error does not grow with the number of terms. */
final class Sum {
    private double sum;
    private double lost;

    void add(double term) {
        double next = sum + term;
        double kept = next - sum;
        lost += (sum - (next - kept)) + (term - kept);
        sum = next;
    }

    double value() {
        return Double.isFinite(sum) ? sum + lost : sum;
    }
}
