/** What the user has set, which of a back end's loops a range gets, and which ranges go to the JDK. */
@NullMarked
package io.sortsmith.engine.policy;

import org.jspecify.annotations.NullMarked;
