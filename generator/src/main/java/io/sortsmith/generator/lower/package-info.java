/** Straight-line vector programs, and how a network becomes one. Permutation indexes and blend masks are made here. */
@NullMarked
package io.sortsmith.generator.lower;

import org.jspecify.annotations.NullMarked;
