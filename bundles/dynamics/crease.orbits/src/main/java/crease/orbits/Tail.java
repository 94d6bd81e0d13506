package crease.orbits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What is left of a bounded orbit after its transient, in the units of its map: an estimate of an
 * attractor.
 *
 * @param points consecutive ones; a single round if they repeat
 * @param period how many steps they take to repeat, if they were seen to
 */
public record Tail(List<Position> points, OptionalInt period) {
  /** Cycles up to this period are always looked for. */
  public static final int LONGEST_PERIOD = 200;

  /** An orbit this near a stable cycle has arrived on it. */
  private static final double ARRIVED = 1e-8;

  public Tail {
    points = List.copyOf(points);
  }

  /** The cycle of an orbit that has settled, or else its next points, unless it diverges. */
  public static Optional<Tail> of(Orbit orbit, int kept) {
    List<Position> cycle = orbit.cycle();
    if (!cycle.isEmpty()) {
      return Optional.of(new Tail(cycle, OptionalInt.of(cycle.size())));
    }
    List<Position> points = orbit.points(kept);
    return orbit.fate() == Orbit.Fate.ESCAPES
        ? Optional.empty()
        : Optional.of(new Tail(points, OptionalInt.empty()));
  }

  /**
   * Drops some steps of an orbit and keeps the next, unless it diverges. They may be those of a
   * transient: {@link Attractors} follows one until it ends.
   */
  public static Optional<Tail> from(RoundedMap map, Position start, int dropped, int kept) {
    Orbit orbit = new Orbit(map, start, 0);
    orbit.skip(dropped);
    List<Position> points = orbit.points(kept);
    if (orbit.fate() == Orbit.Fate.ESCAPES) {
      return Optional.empty();
    }
    Position last = orbit.position();
    orbit.settle(Attractors.Effort.GLANCE.patience());
    int period = orbit.cycle().size();
    return Optional.of(
        period <= kept && orbit.cycle().stream().anyMatch(z -> z.isNear(last, ARRIVED))
            ? new Tail(points.subList(kept - period, kept), OptionalInt.of(period))
            : new Tail(points, OptionalInt.empty()));
  }

  /** The tails {@link #from} the finder's starts that stay bounded, the hints first. */
  public static Stream<Tail> search(RoundedMap map, List<Position> hints, int dropped, int kept) {
    return StartingPoints.generic(map, hints, Attractors.Effort.THOROUGH.starts())
        .flatMap(start -> from(map, start, dropped, kept).stream());
  }
}
