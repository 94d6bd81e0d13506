package crease.diagrams;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.diagrams.OrbitDiagram.Settings;
import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Attractors.Effort;
import crease.orbits.DomainExit;
import crease.orbits.Orbit;
import crease.orbits.SettlingOrbit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Finds the attractor at one value of an orbit diagram. */
final class SliceFinder {
  /** The steps of planar pieces that all the values share, to tell chaos from a long transient. */
  private static final int CONFIRMING_STEPS = 1 << 27;

  private static final int PATIENCE = Effort.QUICK.patience();

  /**
   * Each value skips a random number of steps below this, so that neighbouring values do not plot
   * rescaled copies of the same points.
   */
  private static final int MOST_STAGGER = 1000;

  private final MapFamily family;
  private final List<List<Rational>> starts;
  private final Settings settings;
  private final int values;

  SliceFinder(MapFamily family, Settings settings, int values) {
    this.family = family;
    this.starts = settings.from().stream().map(start -> start.rationals(family)).toList();
    this.settings = settings;
    this.values = values;
  }

  private Effort effort(Dynamics map) {
    int share = CONFIRMING_STEPS / values / map.costOfAStep();
    return new Effort(
        Effort.THOROUGH.starts(),
        PATIENCE,
        Math.max(settings.dropped(), Math.min(Effort.THOROUGH.confirmation(), share)));
  }

  /**
   * The slice at a point of the family.
   *
   * @param carried starts to try first
   * @param index of the value, which makes its orbit differ from the others
   */
  Slice at(ParameterBox point, Rational value, List<State> carried, int index) {
    Interruption.check();
    Dynamics map;
    try {
      map = Dynamics.of(family, point);
    } catch (BadInputException undefined) {
      return empty(value, Status.UNDEFINED, Optional.empty());
    }
    List<double[]> hints =
        Stream.concat(
                carried.stream().map(state -> map.inward(state.doubles())),
                starts.stream().map(map::inward))
            .toList();
    Dynamics.Search search = map.search(hints, effort(map), index);
    Optional<Slice> bounded =
        search.found().flatMap(run -> slice(value, run, map, index).stream()).findFirst();
    if (bounded.isPresent()) {
      return bounded.get();
    }
    Optional<DomainExit> exit = search.exit().get();
    return empty(value, exit.isPresent() ? Status.UNDEFINED : Status.DIVERGED, exit);
  }

  private static Slice empty(Rational value, Status status, Optional<DomainExit> exit) {
    return new Slice(value, status, OptionalInt.empty(), List.of(), exit);
  }

  private Optional<Slice> slice(Rational value, Dynamics.Run run, Dynamics map, int index) {
    SettlingOrbit orbit = run.orbit();
    if (orbit.steps() < settings.dropped()) {
      orbit.follow(settings.dropped(), PATIENCE);
    }
    if (orbit.fate() != Orbit.Fate.CYCLE) {
      run.skip(new SplittableRandom(index).nextInt(MOST_STAGGER));
    }
    Status status = orbit.fate() == Orbit.Fate.UNRESOLVED ? Status.UNRESOLVED : Status.BOUNDED;
    return run.limit(settings.kept())
        .map(
            limit ->
                new Slice(
                    value,
                    status,
                    limit.period(),
                    limit.points().stream().limit(settings.kept()).map(map::own).toList(),
                    Optional.empty()));
  }
}
