/** JMH benchmarks of the library beside its peers, baselines and floors. */
@NullMarked
package dev.reliability.benchmarks;

import org.jspecify.annotations.NullMarked;
