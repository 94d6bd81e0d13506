/**
 * The induced map and its trapping region.
 *
 * <pre>{@code
 * OmegaSearch search = OmegaSearch.run(InducedMap.of(form), ProofOptions.defaults());
 * Optional<ConvexPolygon> trap = search.omega().map(Omega::polygon);
 * }</pre>
 */
@Export
@Version("1.1.0")
@NullMarked
package crease.induced;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
