/** The pool of memory, and what one call borrows from it. */
@NullMarked
package io.sortsmith.engine.scratch;

import org.jspecify.annotations.NullMarked;
