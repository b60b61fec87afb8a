/** The goals of the Maven plugin. Their parameters are its interface; these classes are no API. */
@NullMarked
package io.sortsmith.maven;

import org.jspecify.annotations.NullMarked;
