/** One small interface for each job that touches elements, and its scalar and vector loops for each type. */
@NullMarked
package io.sortsmith.internal.backend;

import org.jspecify.annotations.NullMarked;
