/** Runs any experiment in blocks of replications and turns their tallies into estimates. Not API. */
@NullMarked
package dev.reliability.sim.internal;

import org.jspecify.annotations.NullMarked;
