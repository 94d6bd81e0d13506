package crease.proof;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A cone strategy's claim that tangent vectors grow along every path of a graph. */
@ProviderType
public sealed interface Growth permits CommonCone, NodeGrowth, Polytopes {
  /** Why this claim is false on a graph, decided exactly; empty if it is true. */
  Optional<String> flaw(MatrixGraph graph);
}
