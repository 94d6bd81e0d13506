package crease.polytopes.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Grows the traps of one problem. The searches for different kinds of growth take turns, and often
 * ask for the same trap. It is then grown once, but charged to both, so each stops where it would
 * alone.
 */
final class Traps {
  /** What a trap cost, and how it ended; it has no end if the effort ran out first. */
  private record Grown(long cost, Optional<Trap.End> end) {}

  private final int mostCells;
  private final Map<Fineness.Key, Grown> known = new HashMap<>();

  Traps(int mostCells) {
    this.mostCells = mostCells;
  }

  /** As {@link Trap#grow}. */
  Trap.End grow(Fineness fineness, Effort effort) {
    Fineness.Key key = fineness.key();
    long before = effort.left();
    Grown earlier = known.remove(key);
    if (earlier != null && (earlier.end().isPresent() || earlier.cost() > before)) {
      effort.charge(earlier.cost());
      return earlier.end().orElseThrow();
    }
    // Cells take much memory, so only those of the last trap are kept.
    known.values().removeIf(grown -> grown.end().orElse(null) instanceof Trap.Settled);
    try {
      Trap.End end = Trap.grow(fineness.attractor(), fineness.histories(), mostCells, effort);
      known.put(key, new Grown(before - effort.left(), Optional.of(end)));
      return end;
    } catch (Effort.Spent e) {
      known.put(key, new Grown(before - effort.left(), Optional.empty()));
      throw e;
    }
  }
}
