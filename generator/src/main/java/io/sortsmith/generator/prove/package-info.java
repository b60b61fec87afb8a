/** Proofs that a network sorts, and that a vector program applies exactly its network. */
@NullMarked
package io.sortsmith.generator.prove;

import org.jspecify.annotations.NullMarked;
