/** Finds the order and the repeats that an input already has, merges, and hands the rest to the quicksort. */
@NullMarked
package io.sortsmith.internal.runs;

import org.jspecify.annotations.NullMarked;
