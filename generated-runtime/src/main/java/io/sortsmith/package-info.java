/** Sorting, selection and partitioning of primitive arrays. Start at {@link io.sortsmith.VectorSort}. */
@NullMarked
package io.sortsmith;

import org.jspecify.annotations.NullMarked;
