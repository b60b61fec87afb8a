/** Orders the rows of a table: it turns nulls and chosen rows into plain columns. */
@NullMarked
package io.sortsmith.internal.rows;

import org.jspecify.annotations.NullMarked;
