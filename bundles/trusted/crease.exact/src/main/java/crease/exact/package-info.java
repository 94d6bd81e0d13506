/**
 * Rationals, surds, matrices and convex polygons, all exact.
 *
 * <pre>{@code
 * Rational sum = Rational.parse("0.1").plus(Rational.of(1, 5)); // exactly 0.3
 * ConvexPolygon right = ConvexPolygon.hull(points).cut(HalfPlane.of(1, 0, 0));
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.exact;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
