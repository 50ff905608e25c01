package dev.reliability.core;

/** Valid input that has no answer: no finite estimate, no convergence, too many states. The message says why. */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the reason why there is no answer. */
    public NoAnswerException(String reason) {
        super(reason);
    }

    /** Returns why there is no answer. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
