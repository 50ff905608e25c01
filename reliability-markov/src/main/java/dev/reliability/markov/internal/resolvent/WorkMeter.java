package dev.reliability.markov.internal.resolvent;

import dev.reliability.core.internal.text.Checks;
import java.util.function.Function;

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

    /** Returns the multiplications that are left. */
    public double left() {
        return Math.max(0, remaining);
    }

    /** Lends some of what is left to a task, and counts what that spends. */
    public <T> T lend(double most, Function<WorkMeter, T> task) {
        double lent = Math.min(most, left());
        WorkMeter part = new WorkMeter(lent);
        T result = task.apply(part);
        spend(lent - part.remaining);
        return result;
    }

    /** Returns whether the limit has been passed. */
    public boolean isSpent() {
        return remaining < 0;
    }
}
