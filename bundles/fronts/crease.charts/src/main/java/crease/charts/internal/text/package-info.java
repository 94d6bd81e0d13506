/** Text with italic symbols and subscripts, and the parts of a chart that show it. */
@NullMarked
package crease.charts.internal.text;

import org.jspecify.annotations.NullMarked;
