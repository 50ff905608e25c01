/** Closed-form evaluation of systems whose components are independent. */
@NullMarked
package dev.reliability.core.exact;

import org.jspecify.annotations.NullMarked;
