/** The command {@code cycles}. */
@NullMarked
package crease.shell.internal.cycles;

import org.jspecify.annotations.NullMarked;
