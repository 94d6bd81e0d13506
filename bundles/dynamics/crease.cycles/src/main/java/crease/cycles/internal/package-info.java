/** The analyses {@code cycles} and {@code iterate}. */
@NullMarked
package crease.cycles.internal;

import org.jspecify.annotations.NullMarked;
