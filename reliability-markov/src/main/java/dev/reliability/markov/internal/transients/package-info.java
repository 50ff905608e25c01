/**
 * The state probabilities at finite times, and their means over a horizon: by uniformization, or for stiff chains
 * by squaring or implicit integration.
 */
@NullMarked
package dev.reliability.markov.internal.transients;

import org.jspecify.annotations.NullMarked;
