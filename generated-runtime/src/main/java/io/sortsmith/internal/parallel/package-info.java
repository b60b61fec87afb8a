/** Shares the engine's quicksort among the threads of a fork/join pool. */
@NullMarked
package io.sortsmith.internal.parallel;

import org.jspecify.annotations.NullMarked;
