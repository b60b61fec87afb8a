/** Cuts a program into methods that both of HotSpot's compilers accept. */
@NullMarked
package io.sortsmith.generator.internal.schedule;

import org.jspecify.annotations.NullMarked;
