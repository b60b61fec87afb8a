/** Everything in and below this package is private to Sortsmith and may change in any release. */
@NullMarked
package io.sortsmith.generator.internal;

import org.jspecify.annotations.NullMarked;
