/** Reads and moves the elements of each pair of array types, and does arithmetic on their keys. */
@NullMarked
package io.sortsmith.engine.elements;

import org.jspecify.annotations.NullMarked;
