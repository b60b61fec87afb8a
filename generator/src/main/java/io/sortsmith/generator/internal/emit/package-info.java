/** Writes plans as Java source. Element types, key order, carried values and JDK capabilities enter only here. */
@NullMarked
package io.sortsmith.generator.internal.emit;

import org.jspecify.annotations.NullMarked;
