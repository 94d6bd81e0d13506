/**
 * Angle maps and cone strategies.
 *
 * <pre>{@code
 * ConeSearch search = ConeSearch.run(Map.of("A", Matrix.of(2, 1, 1, 1)));
 * Optional<CommonCone> cone = search.widened();
 * }</pre>
 */
@Export
@Version("1.0.0")
@NullMarked
package crease.cones;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
