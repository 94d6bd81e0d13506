/** The analyses {@code orbit}, {@code diagram} and {@code basins}. */
@NullMarked
package crease.diagrams.internal;

import org.jspecify.annotations.NullMarked;
