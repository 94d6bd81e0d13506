/** Estimates of the curves that bound a cycle's region, or that of one of the five steps. */
@NullMarked
package crease.boundaries.internal;

import org.jspecify.annotations.NullMarked;
