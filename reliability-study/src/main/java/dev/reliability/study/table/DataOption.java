package dev.reliability.study.table;

import dev.reliability.core.internal.Words;

/**
 * Settles what a table leaves open. The key of each is a flag on the command line, and a key of {@code fitted} in model
 * files. A column is named by its header or by its number from 1; {@code none} means that the table has no such column.
 */
public enum DataOption {
    /** The column of times. */
    TIME_COLUMN("The column of times, by header or by number."),
    /** The column that tells failures from suspensions. */
    STATUS_COLUMN("The column that tells failures from suspensions, or none."),
    /** The column with the number of units in a row. */
    COUNT_COLUMN("The column with the number of units in a row, or none."),
    /** The column with the age when observation began. */
    ENTRY_COLUMN("The column with the age when observation began, or none."),
    /** The column with the start of the interval in which units failed. */
    LOWER_COLUMN("The column with the start of the interval of failure."),
    /** The column with the end of that interval. */
    UPPER_COLUMN("The column with the end of that interval."),
    /** The column of observed failure rates. */
    RATE_COLUMN("The column of observed failure rates."),
    /** The statuses that mean "failed", separated by commas; any other means "suspended". */
    FAILED_VALUE("The statuses that mean failed, separated by commas."),
    /** The decimal mark: {@code point} or {@code comma}. */
    DECIMAL("The decimal mark: point or comma."),
    /** The character between cells, or {@code tab}. */
    DELIMITER("The character between cells, or tab."),
    /** The encoding of a file without a byte-order mark, such as {@code windows-1251}. */
    ENCODING("The encoding, such as windows-1251.");

    private final String description;

    DataOption(String description) {
        this.description = description;
    }

    /** Returns the name in files and on the command line, such as {@code time-column}. */
    public String key() {
        return Words.key(this);
    }

    /** Returns a line of help. */
    public String description() {
        return description;
    }

    String flag() {
        return "--" + key();
    }
}
