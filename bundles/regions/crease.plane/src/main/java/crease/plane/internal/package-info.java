/** The panes that show a plane of parameters, and a saved covering. */
@NullMarked
package crease.plane.internal;

import org.jspecify.annotations.NullMarked;
