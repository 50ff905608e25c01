/** Loss of accuracy between overhauls: how the intervals between adjustments shrink as a machine wears. */
@NullMarked
package dev.reliability.core.drift;

import org.jspecify.annotations.NullMarked;
