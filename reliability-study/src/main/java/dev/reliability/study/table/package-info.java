/** Reads failure data from tables as people save them. */
@NullMarked
package dev.reliability.study.table;

import org.jspecify.annotations.NullMarked;
