/** The built-in views. */
@NullMarked
package crease.charts.internal.views;

import org.jspecify.annotations.NullMarked;
