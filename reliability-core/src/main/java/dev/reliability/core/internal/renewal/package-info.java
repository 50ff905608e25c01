/** Rough renewal cycles of components, and whether they keep in step. Not API. */
@NullMarked
package dev.reliability.core.internal.renewal;

import org.jspecify.annotations.NullMarked;
