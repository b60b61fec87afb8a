/** One small interface for each job on arrays, and the loops for each type that are generated from templates. Nothing here decides how to sort. */
@NullMarked
package io.sortsmith.internal.backend;

import org.jspecify.annotations.NullMarked;
