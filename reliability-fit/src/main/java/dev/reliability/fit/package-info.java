/** Fits of distributions to life data, and of models to repair histories, degradation readings and observed rates. */
@NullMarked
package dev.reliability.fit;

import org.jspecify.annotations.NullMarked;
