package crease.orbits;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A set that an orbit has landed on, where its positive exponent is no evidence of chaos. */
public enum Landing {
  /** It sits on a cycle that the orbits beside it leave. */
  UNSTABLE_CYCLE,
  /** It keeps to a line that the orbits beside it leave. */
  INVARIANT_LINE,
  /** It tends to a point where pieces meet, and so do the orbits beside it. */
  COLLAPSE;

  /** So many points of the orbit are looked at. */
  private static final int POINTS = 64;

  /** They repeat, or lie on a line, if they do so to this tolerance. */
  private static final double EXACT = 1e-12;

  // A set repels if an orbit displaced by BESIDE gets AWAY from it within STEPS_TO_LEAVE steps.
  private static final Position BESIDE = new Position(1.3e-10, 0.7e-10);
  private static final double AWAY = 1e-6;
  private static final int STEPS_TO_LEAVE = 4096;

  /** What the orbit of an estimate has landed on, if anything. */
  public static Optional<Landing> of(RoundedMap map, Estimate estimate) {
    if (!(estimate instanceof Estimate.Bounded end) || !(end.largest().value() > 0)) {
      return Optional.empty();
    }
    Position first = new Position(end.x(), end.y());
    int period = period(map, first);
    return period > 0
        ? onCycle(map, Stream.iterate(first, map::next).limit(period).toList())
        : onLine(map, first);
  }

  /**
   * After how many steps a point returns, or 0. Sweeps ask at every point, so it allocates nothing.
   */
  private static int period(RoundedMap map, Position first) {
    double tolerance = EXACT * (1 + first.size());
    double x = first.x();
    double y = first.y();
    for (int n = 1; n <= POINTS; n++) {
      int piece = map.piece(x, y);
      double nextX = map.nextX(piece, x, y);
      y = map.nextY(piece, x, y);
      x = nextX;
      if (Math.abs(x - first.x()) <= tolerance && Math.abs(y - first.y()) <= tolerance) {
        return n;
      }
    }
    return 0;
  }

  private static Optional<Landing> onLine(RoundedMap map, Position first) {
    Position step = map.next(first).minus(first);
    ToDoubleFunction<Position> height =
        z -> Math.abs(step.cross(z.minus(first))) / step.size() / (1 + z.size());
    // A short step gives the line's direction less precisely.
    double tolerance = EXACT / Math.min(1, step.size());
    Position z = first;
    for (int n = 0; n < POINTS; n++, z = map.next(z)) {
      if (height.applyAsDouble(z) > tolerance) {
        return Optional.empty();
      }
    }
    return tolerance < AWAY && leaves(map, first, point -> height.applyAsDouble(point) < AWAY)
        ? Optional.of(INVARIANT_LINE)
        : Optional.empty();
  }

  private static Optional<Landing> onCycle(RoundedMap map, List<Position> cycle) {
    if (leaves(map, cycle.get(0), z -> cycle.stream().anyMatch(point -> point.isNear(z, AWAY)))) {
      return Optional.of(UNSTABLE_CYCLE);
    }
    Orbit beside = new Orbit(map, cycle.get(0).plus(BESIDE), 0);
    return beside.settle(STEPS_TO_LEAVE) == Orbit.Fate.COLLAPSES
        ? Optional.of(COLLAPSE)
        : Optional.empty();
  }

  private static boolean leaves(RoundedMap map, Position point, Predicate<Position> near) {
    return Stream.of(point.plus(BESIDE), point.minus(BESIDE))
        .anyMatch(start -> !Stream.iterate(start, map::next).limit(STEPS_TO_LEAVE).allMatch(near));
  }
}
