/** The solvers of sparse chains. None subtracts one probability from another. Not API. */
@NullMarked
package dev.reliability.markov.internal;

import org.jspecify.annotations.NullMarked;
