/** The numerics, checks and text handling that the modules share. Not API: anything here may change. */
@NullMarked
package dev.reliability.core.internal;

import org.jspecify.annotations.NullMarked;
