/** The hybrid quicksort of Bramas's paper: the recursion, its pivots and its depth guard. */
@NullMarked
package io.sortsmith.engine.quicksort;

import org.jspecify.annotations.NullMarked;
