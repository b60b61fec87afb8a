/** The pool of memory, and what one call borrows from it. */
@NullMarked
package io.sortsmith.internal.scratch;

import org.jspecify.annotations.NullMarked;
