package crease.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

  /** A search with a single outcome. */
  static TrapSearch once(TrapOutcome outcome) {
    Deque<TrapOutcome> pending = new ArrayDeque<>(List.of(outcome));
    return weakNodes -> Optional.ofNullable(pending.poll());
  }
}
