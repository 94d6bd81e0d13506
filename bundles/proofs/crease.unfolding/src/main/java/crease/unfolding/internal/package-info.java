/** The analysis {@code unfold}. */
@NullMarked
package crease.unfolding.internal;

import org.jspecify.annotations.NullMarked;
