/**
 * The expected reward of a semi-Markov process by a time, for holding times of any law: Laplace inversion, with a bound
 * on what its series leaves out.
 */
@NullMarked
package dev.reliability.markov.internal.laplace;

import org.jspecify.annotations.NullMarked;
