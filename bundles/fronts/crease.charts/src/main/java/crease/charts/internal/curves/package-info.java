/** The curves that a user asks for, by an equation or in a file. */
@NullMarked
package crease.charts.internal.curves;

import org.jspecify.annotations.NullMarked;
