/** The operations that work on arrays in place: short compositions of the sort. */
@NullMarked
package io.sortsmith.internal.arrays;

import org.jspecify.annotations.NullMarked;
