/** Renders results for people and for programs. */
@NullMarked
package dev.reliability.study.report;

import org.jspecify.annotations.NullMarked;
