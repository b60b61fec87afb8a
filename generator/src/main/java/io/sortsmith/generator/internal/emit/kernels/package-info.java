/** Writes the code that does the work: kernels, butterflies, their composition for any length, and scalar code. */
@NullMarked
package io.sortsmith.generator.internal.emit.kernels;

import org.jspecify.annotations.NullMarked;
