package crease.polytopes.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One kind of growth, and how to find it on a trap. */
interface GaugeFinder {
  /**
   * What was found on a trap.
   *
   * @param gauges the most telling first. Each is worked out only when it is asked for
   * @param weakWords if there is none: some paths of the trap on which sizes did not grow
   */
  record Found(List<Supplier<Gauge>> gauges, List<String> weakWords) {}

  /** Why this kind cannot serve an attractor, if that is plain from its orbit. */
  Optional<String> objection(Attractor attractor);

  /** Whether this kind may do on an attractor where a smooth fold turns the leading direction. */
  boolean bearsFolds(Attractor attractor);

  /** Whether a large trap is likely to give a gauge where the small ones gave none. */
  boolean gainsFromLargeTraps(Attractor attractor);

  /** Looks for gauges, whose rates are nearly the best if the search is thorough. */
  Found find(List<Cell> cells, Attractor attractor, boolean thorough, Effort effort);

  /** What is said of a trap that has none. */
  String failure();
}
