/** One small interface for each job that touches elements, and its scalar and vector loops for each type. */
@NullMarked
package io.sortsmith.engine.backend;

import org.jspecify.annotations.NullMarked;
