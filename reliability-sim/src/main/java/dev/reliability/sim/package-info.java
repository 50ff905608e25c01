/** The parallel Monte Carlo simulator. The same seed gives the same bits on any number of threads. */
@NullMarked
package dev.reliability.sim;

import org.jspecify.annotations.NullMarked;
