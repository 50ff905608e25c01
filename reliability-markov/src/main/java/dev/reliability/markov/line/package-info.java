/** Synchronous lines of cells, with and without spare cells. */
@NullMarked
package dev.reliability.markov.line;

import org.jspecify.annotations.NullMarked;
