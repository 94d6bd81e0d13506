/** The command {@code sweep}. */
@NullMarked
package crease.shell.internal.sweep;

import org.jspecify.annotations.NullMarked;
