/** Orders the rows of a table: it makes columns of its arrays, their nulls and the chosen rows. */
@NullMarked
package io.sortsmith.internal.rows;

import org.jspecify.annotations.NullMarked;
