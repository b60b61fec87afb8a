/** The operations on arrays: short compositions of the sort, behind its gate. */
@NullMarked
package io.sortsmith.engine.arrays;

import org.jspecify.annotations.NullMarked;
