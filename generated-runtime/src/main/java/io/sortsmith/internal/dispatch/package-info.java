/** The runtime's gates, their terms, and the report of what they have chosen. */
@NullMarked
package io.sortsmith.internal.dispatch;

import org.jspecify.annotations.NullMarked;
