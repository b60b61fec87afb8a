/** Views of networks and programs: text, JSON, SVG and HTML. */
@NullMarked
package io.sortsmith.generator.internal.render;

import org.jspecify.annotations.NullMarked;
