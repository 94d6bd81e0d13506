/** A chart as a PNG, SVG or PDF file, with no display. */
@NullMarked
package crease.charts.internal.export;

import org.jspecify.annotations.NullMarked;
