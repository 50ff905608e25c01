/** A semi-Markov process as an immutable value: states that end after a stay, or when the first of some clocks fires. */
@NullMarked
package dev.reliability.core.semimarkov;

import org.jspecify.annotations.NullMarked;
