/** The command. Its flags and exit statuses are its interface; these classes are no API. */
@NullMarked
package io.sortsmith.generator.internal.cli;

import org.jspecify.annotations.NullMarked;
