/** Reads the networks that users bring. */
@NullMarked
package io.sortsmith.generator.internal.read;

import org.jspecify.annotations.NullMarked;
