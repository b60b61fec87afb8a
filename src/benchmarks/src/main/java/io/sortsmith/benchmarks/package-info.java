/** Measures Sortsmith against its peers, and writes the figures of the manual. */
@NullMarked
package io.sortsmith.benchmarks;

import org.jspecify.annotations.NullMarked;
