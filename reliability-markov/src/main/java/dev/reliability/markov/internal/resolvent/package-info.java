/**
 * The linear systems of an implicit step through time: where a chain is after an exponential time, by incomplete
 * elimination and iteration.
 */
@NullMarked
package dev.reliability.markov.internal.resolvent;

import org.jspecify.annotations.NullMarked;
