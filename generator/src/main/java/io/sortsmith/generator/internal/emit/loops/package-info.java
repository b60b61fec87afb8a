/** Writes the typed loops that the engine's algorithms run on, from templates. */
@NullMarked
package io.sortsmith.generator.internal.emit.loops;

import org.jspecify.annotations.NullMarked;
