/** The figure of an unfolding. */
@NullMarked
package crease.unfolding.views.internal;

import org.jspecify.annotations.NullMarked;
