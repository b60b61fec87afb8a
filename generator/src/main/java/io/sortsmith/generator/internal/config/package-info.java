/** What to generate, and how it is read from what people type. */
@NullMarked
package io.sortsmith.generator.internal.config;

import org.jspecify.annotations.NullMarked;
