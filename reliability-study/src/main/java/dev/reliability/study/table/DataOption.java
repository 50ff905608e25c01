package dev.reliability.study.table;

import dev.reliability.core.internal.Words;

/**
 * Settles what a table leaves open. The key of each is a flag on the command line, and a key of {@code fitted} in model
 * files. A column is named by its header or by its number from 1; {@code none} means that the table has no such column.
 */
public enum DataOption {
    /** The column of times. */
    TIME_COLUMN,
    /** The column that tells failures from suspensions. */
    STATUS_COLUMN,
    /** The column with the number of units in a row. */
    COUNT_COLUMN,
    /** The column with the age when observation began. */
    ENTRY_COLUMN,
    /** The column with the start of the interval in which units failed. */
    LOWER_COLUMN,
    /** The column with the end of that interval. */
    UPPER_COLUMN,
    /** The statuses that mean "failed", separated by commas; any other means "suspended". */
    FAILED_VALUE,
    /** The decimal mark: {@code point} or {@code comma}. */
    DECIMAL,
    /** The character between cells, or {@code tab}. */
    DELIMITER,
    /** The encoding of a file without a byte-order mark, such as {@code windows-1251}. */
    ENCODING;

    /** Returns the name in files and on the command line, such as {@code time-column}. */
    public String key() {
        return Words.key(this);
    }

    String flag() {
        return "--" + key();
    }
}
