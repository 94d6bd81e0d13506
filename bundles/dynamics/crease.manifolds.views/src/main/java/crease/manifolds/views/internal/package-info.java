/** The figure of stable and unstable manifolds. */
@NullMarked
package crease.manifolds.views.internal;

import org.jspecify.annotations.NullMarked;
