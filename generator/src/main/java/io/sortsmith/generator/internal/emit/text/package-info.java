/** What all generated Java shares: names of types, loads and stores, templates, layout, and the copy of the engine. */
@NullMarked
package io.sortsmith.generator.internal.emit.text;

import org.jspecify.annotations.NullMarked;
