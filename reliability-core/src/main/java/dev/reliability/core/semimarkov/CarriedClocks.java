package dev.reliability.core.semimarkov;

/** How a clock runs on into the next state. */
public enum CarriedClocks {
    /** It keeps the time that it has left. */
    EXACT,
    /**
     * Phase merging: after clock B has fired, clock A is replaced by an independent draw of A − B, given A &gt; B. This
     * is an approximation, and a poor one for a clock that is carried round a loop. A study widens each interval to the
     * figure of exact carrying; a warning says whether that was done.
     */
    MERGED
}
