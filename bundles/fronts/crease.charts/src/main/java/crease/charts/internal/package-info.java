/** The service that finds a view and saves its chart. */
@NullMarked
package crease.charts.internal;

import org.jspecify.annotations.NullMarked;
