/** A system as an immutable value: its components, the blocks that they form and the rules that they follow. */
@NullMarked
package dev.reliability.core.system;

import org.jspecify.annotations.NullMarked;
