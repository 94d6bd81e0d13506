package crease.proof;

import crease.model.MapEnclosure;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A trapping strategy's claim that some bounded region is invariant, in a form that the verifier
 * can check exactly. The graph is derived from the claim and the map, never taken on trust.
 */
@ProviderType
public sealed interface Region permits ReturnRegion, CellRegion, Polytopes {
  /**
   * The graph that orbits in this region follow, if the claim holds.
   *
   * @throws IllegalArgumentException if the claim does not fit the maps
   */
  MatrixGraph graph(MapEnclosure maps);
}
