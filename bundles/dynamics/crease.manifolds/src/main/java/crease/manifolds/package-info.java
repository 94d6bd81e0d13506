/**
 * Stable and unstable manifolds, estimated in floating point from exact saddles.
 *
 * <pre>{@code
 * List<Cycle> saddles = Saddles.fixed(family.at(point));
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.manifolds;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
