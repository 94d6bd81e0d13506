/**
 * Orbits in floating point. All that they show is an estimate.
 *
 * <pre>{@code
 * RoundedMap rounded = RoundedMap.fitted(map);
 * List<Orbit> attractors = Attractors.of(rounded, List.of(), Attractors.Effort.THOROUGH).all();
 * Estimate estimate = new Lyapunov(start, 1000, 1_000_000).of(rounded);
 * }</pre>
 *
 * <p>Those serve affine pieces of the plane. {@link crease.orbits.NumericMap} serves every map,
 * with {@link crease.orbits.NumericAttractors} and {@link crease.orbits.LyapunovSpectra}.
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.orbits;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
