/** Finds where the formulas of a map switch, for pictures of its borders and of its graph. */
@NullMarked
package crease.charts.internal.branches;

import org.jspecify.annotations.NullMarked;
