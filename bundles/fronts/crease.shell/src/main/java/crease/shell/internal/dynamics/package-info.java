/** The commands that estimate what a map does: orbits, diagrams, basins and manifolds. */
@NullMarked
package crease.shell.internal.dynamics;

import org.jspecify.annotations.NullMarked;
