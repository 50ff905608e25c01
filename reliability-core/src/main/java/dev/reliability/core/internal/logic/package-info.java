/** The probability that a block diagram is up, and its cut sets. Not API. */
@NullMarked
package dev.reliability.core.internal.logic;

import org.jspecify.annotations.NullMarked;
