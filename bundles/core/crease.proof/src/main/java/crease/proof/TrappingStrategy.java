package crease.proof;

import crease.model.MapEnclosure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;

/** The first half of a proof: finds a bounded invariant region. Its name is a {@code --method}. */
@ConsumerType
public interface TrappingStrategy extends Strategy {
  /** The cone strategies that this method pairs with, unless the user names one. */
  List<String> defaultCones();

  /** Whether its regions may be {@link CellRegion}s, whose proofs come with a certificate. */
  default boolean certifies() {
    return true;
  }

  /** Starts a search, which must depend on its arguments alone. */
  TrapSearch search(MapEnclosure maps, ProofOptions options);

  /**
   * A region about the same orbits as one of its own, with as few cells, vertices and digits as it
   * can find. It is asked for if {@link ProofOptions#shortestCertificate}, and checked as any
   * other.
   *
   * @param serves whether a region would do in place of the given one
   */
  default Optional<TrapOutcome.Found> shortened(
      MapEnclosure maps, CellRegion region, Predicate<CellRegion> serves) {
    return Optional.empty();
  }
}
