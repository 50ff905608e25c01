/** Runs simulations on a Spark cluster, with the same bits as on one machine. */
@NullMarked
package dev.reliability.spark;

import org.jspecify.annotations.NullMarked;
