/** What the running JVM offers. Classes of later JDKs are reached by reflection. */
@NullMarked
package io.sortsmith.engine.jvm;

import org.jspecify.annotations.NullMarked;
