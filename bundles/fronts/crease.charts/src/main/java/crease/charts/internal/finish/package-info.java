/** Applies the options that every figure takes to the chart of a view. */
@NullMarked
package crease.charts.internal.finish;

import org.jspecify.annotations.NullMarked;
