/**
 * Exact grids of parameters, and the measures that are evaluated over them.
 *
 * <pre>{@code
 * Grid grid = Grid.parse(lozi, List.of("a=1:2:101", "b=0.5"));
 * Sweep sweep = sweeps.of(lozi, grid, "proof", Map.of());
 * Map<String, Long> counts = sweep.evaluate(Workers.onAllCores(), progress -> {}, run -> {});
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.sweep;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
