/** The sort that the generator copies into a project. It is Java 8, and needs the JDK alone. */
@NullMarked
package io.sortsmith.engine;

import org.jspecify.annotations.NullMarked;
