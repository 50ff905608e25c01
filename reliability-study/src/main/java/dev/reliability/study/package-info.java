/** The front door: it picks the engine for each figure, and compares and optimises designs. */
@NullMarked
package dev.reliability.study;

import org.jspecify.annotations.NullMarked;
