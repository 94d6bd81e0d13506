package crease.diagrams;

import crease.cycles.Cycle;
import crease.model.PiecewiseMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A set on which orbits were seen to settle.
 *
 * @param points in the map's own coordinates; a single round if they have a period
 * @param cycle the exact cycle with their word, if that is proved to be stable
 */
public record Attractor(List<Position> points, OptionalInt period, Optional<Cycle> cycle) {
  public Attractor {
    points = List.copyOf(points);
  }

  static Attractor of(Tail tail, PiecewiseMap exact, RoundedMap map) {
    Optional<Cycle> cycle = Optional.empty();
    if (tail.period().isPresent()) {
      List<Integer> word = tail.points().stream().map(z -> map.piece(z.x(), z.y())).toList();
      cycle = Cycle.stableAmong(exact, List.of(word)).findFirst();
    }
    return new Attractor(map.frame().own(tail.points()), tail.period(), cycle);
  }

  /** A few words that say what it is, as far as that is known. */
  public String description() {
    if (period.isEmpty()) {
      return "aperiodic";
    }
    String kind = period.getAsInt() == 1 ? "fixed point" : "period " + period.getAsInt();
    return kind
        + cycle.filter(one -> one.period() <= 12).map(one -> ", " + one.spelling()).orElse("");
  }
}
