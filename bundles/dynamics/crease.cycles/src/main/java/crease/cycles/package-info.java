/**
 * Cycles of piecewise-linear maps, found from their words and decided in exact arithmetic, and
 * those of nonlinear maps, found in floating point and proved by intervals.
 *
 * <pre>{@code
 * List<Cycle> cycles = Census.upTo(12, map, Workers.onAllCores()).cycles();
 * Solution ofWord = Solution.of(map, Word.of(0, 0, 1));
 * }</pre>
 *
 * <p>Those take the exact pieces of a planar map. For any family, in any dimension:
 *
 * <pre>{@code
 * List<PeriodicOrbit> cycles = CycleSearch.of(family, point).upTo(12, workers).cycles();
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.cycles;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
