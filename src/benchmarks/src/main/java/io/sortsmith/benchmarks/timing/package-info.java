/** Compiles the networks that a user names, checks their results and times them. */
@NullMarked
package io.sortsmith.benchmarks.timing;

import org.jspecify.annotations.NullMarked;
