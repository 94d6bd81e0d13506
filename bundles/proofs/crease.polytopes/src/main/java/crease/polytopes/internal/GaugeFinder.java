package crease.polytopes.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One kind of growth, and how to find it on a trap. */
interface GaugeFinder {
  /** Why this kind cannot serve an attractor, if that is plain from its orbit. */
  Optional<String> objection(Attractor attractor);

  /**
   * Gauges for a trap, the most telling first. Each is found only when it is asked for.
   *
   * @param thorough whether the rate should be nearly the best
   */
  Stream<Gauge> gauges(List<Cell> cells, Attractor attractor, boolean thorough, Effort effort);

  /** What is said of a trap that has none. */
  String failure();
}
