/** Distributions of life, repair and other times, accurate in both tails. */
@NullMarked
package dev.reliability.core.distribution;

import org.jspecify.annotations.NullMarked;
