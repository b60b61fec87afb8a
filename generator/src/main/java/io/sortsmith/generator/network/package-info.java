/** Comparator networks as immutable values, and the families that Sortsmith builds. */
@NullMarked
package io.sortsmith.generator.network;

import org.jspecify.annotations.NullMarked;
