package crease.diagrams;

import crease.base.Interruption;
import crease.diagrams.Dynamics.Limit;
import crease.orbits.Stepper.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The attractors of a map that have been met so far, in that order. An orbit belongs to one once it
 * has stayed in its {@link VisitedCells} for a while. Immutable.
 */
record KnownAttractors(Dynamics map, List<Limit> limits, List<VisitedCells> visited) {
  private static final int STAY = 64;
  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  /**
   * Where an orbit has come to.
   *
   * @param fate an index into {@link #limits}, or one of the negative fates of {@link Basins}
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and is made for each start.
  record Arrival(int fate, double[] position) {}

  static KnownAttractors none(Dynamics map) {
    return new KnownAttractors(map, List.of(), List.of());
  }

  KnownAttractors plus(Limit limit) {
    return new KnownAttractors(
        map,
        Stream.concat(limits.stream(), Stream.of(limit)).toList(),
        Stream.concat(visited.stream(), Stream.of(new VisitedCells(limit.points(), map))).toList());
  }

  boolean isFull() {
    return limits.size() == Basins.MOST_ATTRACTORS;
  }

  /** Follows an orbit until it ends or reaches one of them, or for so many steps. */
  Arrival follow(double[] start, long steps) {
    double[] point = start.clone();
    Dynamics.Steps stepper = map.steps();
    int[] stays = new int[visited.size()];
    for (long n = 0; n < steps + STAY; n++) {
      if (n % STEPS_BETWEEN_POLLS == 0) {
        Interruption.check();
      }
      Outcome outcome = stepper.step(point);
      if (outcome != Outcome.STEPPED) {
        return new Arrival(outcome == Outcome.ESCAPED ? Basins.DIVERGED : Basins.UNDEFINED, point);
      }
      for (int k = 0; k < stays.length; k++) {
        stays[k] = visited.get(k).holds(point) ? stays[k] + 1 : 0;
        if (stays[k] == STAY) {
          return new Arrival(k, point);
        }
      }
    }
    return new Arrival(Basins.UNRESOLVED, point);
  }

  /**
   * The fate of an orbit; empty if it is on a new attractor, and there is room.
   *
   * @param limit what is left of it, unless it has ended
   */
  OptionalInt fateOf(Dynamics.Run run, Optional<Limit> limit) {
    if (limit.isEmpty()) {
      return OptionalInt.of(run.exit().isPresent() ? Basins.UNDEFINED : Basins.DIVERGED);
    }
    for (int k = 0; k < visited.size(); k++) {
      if (visited.get(k).holdsMost(limit.get().points())) {
        return OptionalInt.of(k);
      }
    }
    return isFull() ? OptionalInt.of(Basins.UNRESOLVED) : OptionalInt.empty();
  }
}
