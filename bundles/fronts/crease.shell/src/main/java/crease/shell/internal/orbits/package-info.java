/** Commands that follow orbits in floating point. */
@NullMarked
package crease.shell.internal.orbits;

import org.jspecify.annotations.NullMarked;
