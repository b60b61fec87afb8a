/** The loops that deal elements to parts in a many-way split, and the tables that steer them. */
@NullMarked
package io.sortsmith.engine.deal;

import org.jspecify.annotations.NullMarked;
