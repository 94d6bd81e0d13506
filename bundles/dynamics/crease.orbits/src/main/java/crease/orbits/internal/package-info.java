/** Follows one orbit plainly, or many at once in lanes. */
@NullMarked
package crease.orbits.internal;

import org.jspecify.annotations.NullMarked;
