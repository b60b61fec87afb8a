/** The hybrid quicksort of Bramas's paper: the recursion, its pivots, its depth guard and its parallel driver. */
@NullMarked
package io.sortsmith.internal.quicksort;

import org.jspecify.annotations.NullMarked;
