/** The entry point of the command. */
@NullMarked
package io.sortsmith.generator;

import org.jspecify.annotations.NullMarked;
