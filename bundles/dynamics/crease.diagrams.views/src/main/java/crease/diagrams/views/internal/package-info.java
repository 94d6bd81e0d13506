/** The figures of orbits, orbit diagrams and basins. */
@NullMarked
package crease.diagrams.views.internal;

import org.jspecify.annotations.NullMarked;
