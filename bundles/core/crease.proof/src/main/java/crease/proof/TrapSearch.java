package crease.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;

/** A search that offers one region after another, each finer than the last. */
@ConsumerType
public interface TrapSearch {
  /**
   * The next outcome, or nothing if there is no more to say. It is not called again after any
   * outcome but {@link TrapOutcome.Found}.
   *
   * @param weakNodes the nodes of the last region's graph that held the cone strategies back
   */
  Optional<TrapOutcome> next(Set<Integer> weakNodes);

  /**
   * Whether the last region seems to hold an orbit along which areas shrink, as every finer one
   * about it then does. No verdict rests on this estimate.
   */
  default boolean losesArea() {
    return false;
  }

  /**
   * A region that is quicker to write down than the last, if there is one. It is asked for if
   * {@link ProofOptions#shortCertificate}, and checked as any other.
   *
   * @param serves whether growth enough is found on a graph, as it has been on the last region's
   */
  default Optional<TrapOutcome.Found> abridged(Predicate<MatrixGraph> serves) {
    return Optional.empty();
  }

  /** A search with a single outcome. */
  static TrapSearch once(TrapOutcome outcome) {
    Deque<TrapOutcome> pending = new ArrayDeque<>(List.of(outcome));
    return weakNodes -> Optional.ofNullable(pending.poll());
  }
}
