/** Writes those of the runtime's typed classes that no user of the plugin gets. */
@NullMarked
package io.sortsmith.sources;

import org.jspecify.annotations.NullMarked;
