package dev.reliability.core.system;

/** What the working components do during an outage of the system. */
public enum WhileDown {
    /** They run on, age and can fail. */
    RUNNING,
    /** They stand still and keep their remaining life. Repairs go on. */
    SUSPENDED
}
