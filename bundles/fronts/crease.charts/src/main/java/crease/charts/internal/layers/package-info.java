/** What a drawing is made of: regions, curves, dots and labels. */
@NullMarked
package crease.charts.internal.layers;

import org.jspecify.annotations.NullMarked;
