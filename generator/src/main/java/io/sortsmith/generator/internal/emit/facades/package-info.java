/** Writes the classes that users call, which check their arguments and choose the code for the JVM. */
@NullMarked
package io.sortsmith.generator.internal.emit.facades;

import org.jspecify.annotations.NullMarked;
