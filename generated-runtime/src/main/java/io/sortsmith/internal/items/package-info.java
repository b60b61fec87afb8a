/** Sorts arrays and lists of objects, by reading their keys into columns. */
@NullMarked
package io.sortsmith.internal.items;

import org.jspecify.annotations.NullMarked;
