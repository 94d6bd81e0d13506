/** The analysis {@code cycles}. */
@NullMarked
package crease.cycles.internal;

import org.jspecify.annotations.NullMarked;
