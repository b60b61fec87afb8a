/** Stable orders of rows by columns of numbers and texts, found by sorting longs. */
@NullMarked
package io.sortsmith.internal.columns;

import org.jspecify.annotations.NullMarked;
