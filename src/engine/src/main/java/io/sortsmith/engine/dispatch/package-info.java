/** The gate, which says whose code serves a call, and the warm-up that gets vector code compiled. */
@NullMarked
package io.sortsmith.engine.dispatch;

import org.jspecify.annotations.NullMarked;
