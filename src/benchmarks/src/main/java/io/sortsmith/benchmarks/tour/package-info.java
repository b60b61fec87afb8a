/** Takes many cases through one JVM that JMH has started, and turns its iterations into ratios. */
@NullMarked
package io.sortsmith.benchmarks.tour;

import org.jspecify.annotations.NullMarked;
