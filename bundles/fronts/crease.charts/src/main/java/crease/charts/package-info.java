/**
 * Views of results as JFreeChart charts, and the style that they share.
 *
 * <pre>{@code
 * XYPlot plot = new Drawing().dots("orbit", points, Palette.BLUE).plot(xAxis, yAxis);
 * JFreeChart chart = HouseStyle.chart(plot, "An orbit", List.of());
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
