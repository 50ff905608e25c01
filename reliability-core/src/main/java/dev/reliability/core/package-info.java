/** The value types that every engine returns: estimates, curves and the results that hold them. */
@NullMarked
package dev.reliability.core;

import org.jspecify.annotations.NullMarked;
