/** Writes generated files, and only those that changed. */
@NullMarked
package io.sortsmith.generator.internal.output;

import org.jspecify.annotations.NullMarked;
