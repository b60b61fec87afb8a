/** Searches for small or shallow networks. It knows nothing of the published records. */
@NullMarked
package io.sortsmith.generator.internal.search;

import org.jspecify.annotations.NullMarked;
