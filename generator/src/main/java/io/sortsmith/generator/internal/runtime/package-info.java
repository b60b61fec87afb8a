/** Writes the typed parts of the runtime: its back ends' loops and the overloads of VectorSort. No algorithm is here. */
@NullMarked
package io.sortsmith.generator.internal.runtime;

import org.jspecify.annotations.NullMarked;
