/** Reads model files into studies. */
@NullMarked
package dev.reliability.study.file;

import org.jspecify.annotations.NullMarked;
