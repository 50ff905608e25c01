package dev.reliability.markov.internal.resolvent;

import dev.reliability.core.internal.text.Checks;

/** Counts multiplications against a limit, so that whether a question has an answer does not depend on the machine. */
public final class WorkMeter {
    private double remaining;

    /** Takes the multiplications allowed. */
    public WorkMeter(double most) {
        remaining = most;
    }

    /** Counts some work, and stops if the thread is interrupted. */
    public void spend(double multiplications) {
        Checks.notInterrupted();
        remaining -= multiplications;
    }

    /** Returns whether the limit has been passed. */
    public boolean isSpent() {
        return remaining < 0;
    }
}
