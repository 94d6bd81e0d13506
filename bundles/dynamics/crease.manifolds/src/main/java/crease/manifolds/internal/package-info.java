/** The analyses {@code manifolds} and {@code corners}, and the curve of corners over a sweep. */
@NullMarked
package crease.manifolds.internal;

import org.jspecify.annotations.NullMarked;
