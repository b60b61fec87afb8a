/** Writes proved programs as C headers with x86 intrinsics, and networks as scalar C. */
@NullMarked
package io.sortsmith.generator.internal.c;

import org.jspecify.annotations.NullMarked;
