/**
 * Where orbits go, by parameter and by start. All of it is an estimate.
 *
 * <pre>{@code
 * Trajectory orbit = Trajectory.of(family, point, Point.ORIGIN, 0, 200);
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.diagrams;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
