/** Finds the order and the repeats that an input already has, merges, and hands the rest to the quicksort. */
@NullMarked
package io.sortsmith.engine.runs;

import org.jspecify.annotations.NullMarked;
