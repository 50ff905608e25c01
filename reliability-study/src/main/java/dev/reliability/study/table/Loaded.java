package dev.reliability.study.table;

import dev.reliability.core.Results;

/**
 * What was read from a table, and what the user should be told about the reading.
 *
 * @param <T> the type of the data
 * @param data the data
 * @param remarks the warnings and notes, such as how many failures and suspensions there were
 */
public record Loaded<T>(T data, Results remarks) {}
