package crease.diagrams;

import crease.cycles.Cycle;
import crease.cycles.PeriodicOrbit;
import crease.orbits.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A set on which orbits were seen to settle.
 *
 * @param proved the cycle with the word of its states, if that is proved to be stable
 * @param states a single round if they have a period
 */
public record Attractor(OptionalInt period, Optional<PeriodicOrbit> proved, List<State> states) {
  public Attractor {
    states = List.copyOf(states);
  }

  /** An attractor of a planar map. */
  public Attractor(List<Position> points, OptionalInt period, Optional<Cycle> cycle) {
    this(period, cycle.map(PeriodicOrbit.class::cast), points.stream().map(State::of).toList());
  }

  static Attractor of(Dynamics.Limit limit, Dynamics map) {
    return new Attractor(
        limit.period(),
        limit.period().isPresent() ? map.stableCycle(limit.points()) : Optional.empty(),
        limit.points().stream().map(map::own).toList());
  }

  /** The {@link #proved} cycle, if the map has exact planar pieces. */
  public Optional<Cycle> cycle() {
    return proved.filter(Cycle.class::isInstance).map(Cycle.class::cast);
  }

  /** The {@link State#position} of each state. */
  public List<Position> points() {
    return states.stream().map(State::position).toList();
  }

  /** A few words that say what it is, as far as that is known. */
  public String description() {
    if (period.isEmpty()) {
      return "aperiodic";
    }
    String kind = period.getAsInt() == 1 ? "fixed point" : "period " + period.getAsInt();
    return kind
        + proved.filter(one -> one.period() <= 12).map(one -> ", " + one.spelling()).orElse("");
  }
}
