package crease.diagrams;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.diagrams.OrbitDiagram.Settings;
import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Attractors;
import crease.orbits.Attractors.Effort;
import crease.orbits.Frame;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Finds the attractor at one value of an orbit diagram. */
final class SliceFinder {
  /** The steps that all the values share, to tell chaos from a long transient. */
  private static final int CONFIRMING_STEPS = 1 << 27;

  /**
   * Each value skips a random number of steps below this, so that neighbouring values do not plot
   * rescaled copies of the same points.
   */
  private static final int MOST_STAGGER = 1000;

  private final Settings settings;
  private final Effort effort;

  SliceFinder(Settings settings, int values) {
    int confirmation = Math.min(Effort.THOROUGH.confirmation(), CONFIRMING_STEPS / values);
    this.settings = settings;
    this.effort =
        new Effort(
            Effort.THOROUGH.starts(),
            Effort.QUICK.patience(),
            Math.max(settings.dropped(), confirmation));
  }

  /**
   * The slice at a point of the family.
   *
   * @param carried starts to try first, in the map's own coordinates
   * @param index of the value, which makes its orbit differ from the others
   */
  Slice at(
      MapFamily family, ParameterBox point, Rational value, List<Position> carried, int index) {
    Interruption.check();
    RoundedMap map;
    try {
      map = RoundedMap.fitted(family.at(point));
    } catch (BadInputException undefined) {
      return new Slice(value, Status.UNDEFINED, OptionalInt.empty(), List.of());
    }
    Frame frame = map.frame();
    List<Position> hints =
        Stream.concat(
                carried.stream().map(frame::inward), settings.starts().stream().map(frame::inward))
            .toList();
    return new Attractors(map, hints, effort, index)
        .stream()
            .flatMap(orbit -> slice(value, orbit, frame, index).stream())
            .findFirst()
            .orElse(new Slice(value, Status.DIVERGED, OptionalInt.empty(), List.of()));
  }

  private Optional<Slice> slice(Rational value, Orbit orbit, Frame frame, int index) {
    if (orbit.steps() < settings.dropped()) {
      orbit.follow(settings.dropped(), effort.patience());
    }
    if (orbit.fate() != Orbit.Fate.CYCLE) {
      orbit.skip(new SplittableRandom(index).nextInt(MOST_STAGGER));
    }
    Status status = orbit.fate() == Orbit.Fate.UNRESOLVED ? Status.UNRESOLVED : Status.BOUNDED;
    return Tail.of(orbit, settings.kept())
        .map(
            tail ->
                new Slice(
                    value,
                    status,
                    tail.period(),
                    frame.own(tail.points().stream().limit(settings.kept()).toList())));
  }
}
