/** The many-way splits. Each takes a range, and gives back parts with bounds for their keys. */
@NullMarked
package io.sortsmith.engine.split;

import org.jspecify.annotations.NullMarked;
