/** Lends memory for the time of one call. */
@NullMarked
package io.sortsmith.engine.pool;

import org.jspecify.annotations.NullMarked;
