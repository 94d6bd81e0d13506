/** The figure of bounds on entropy. */
@NullMarked
package crease.entropy.views.internal;

import org.jspecify.annotations.NullMarked;
