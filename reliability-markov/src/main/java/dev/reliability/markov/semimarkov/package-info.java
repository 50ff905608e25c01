/** Semi-Markov processes: their long run from the embedded chain, and the law of a stay by the trajectory method. */
@NullMarked
package dev.reliability.markov.semimarkov;

import org.jspecify.annotations.NullMarked;
