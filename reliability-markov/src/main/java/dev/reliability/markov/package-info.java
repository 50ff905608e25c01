/** Continuous-time Markov chains and their measures, and systems solved as chains. */
@NullMarked
package dev.reliability.markov;

import org.jspecify.annotations.NullMarked;
