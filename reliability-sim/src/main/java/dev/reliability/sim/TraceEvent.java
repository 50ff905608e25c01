package dev.reliability.sim;

/**
 * One thing that happened in a replication.
 *
 * @param time when
 * @param subject the unit, spare pool or common cause that it happened to
 * @param event what, such as {@code fails} or {@code awaits-crew}
 * @param systemUp whether the system was up just after it
 */
public record TraceEvent(double time, String subject, String event, boolean systemUp) {}
