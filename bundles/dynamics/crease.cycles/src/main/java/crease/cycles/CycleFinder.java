package crease.cycles;

import crease.cycles.internal.affine.Pieces;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the cycles of one piecewise-linear map, of any family and dimension. Formulas are followed
 * as they are written, on borders too, and irrational numbers are enclosed.
 */
@ProviderType
public sealed interface CycleFinder extends CycleSearch permits PlanarFinder, GeneralFinder {
  /**
   * The finder for a family's map.
   *
   * @throws crease.base.BadInputException if a parameter has a range, if the map is not piecewise
   *     linear, or if it has too many pieces
   */
  static CycleFinder of(MapFamily family, ParameterBox point) {
    Optional<PiecewiseMap> exact = family.exactPlane(point);
    return exact.isPresent()
        ? new PlanarFinder(family, point, exact.get())
        : new GeneralFinder(family, point, Pieces.of(family, point, Optional.empty()));
  }

  /**
   * As {@link #of}, for the cycles that keep within a closed box.
   *
   * @param box a range for each variable
   */
  static CycleFinder within(List<Interval> box, MapFamily family, ParameterBox point) {
    return new GeneralFinder(family, point, Pieces.of(family, point, Optional.of(box)));
  }

  @Override
  default List<PeriodicOrbit> stable(List<List<List<Rational>>> guesses, int words, int maxPeriod) {
    Map<Word, PeriodicOrbit> cycles = new TreeMap<>();
    if (words > 0) {
      quickly(words, maxPeriod).cycles().forEach(cycle -> cycles.put(cycle.word(), cycle));
    }
    guesses.stream()
        .flatMap(points -> wordOf(points).map(Word::leastRotation).flatMap(this::cycleOf).stream())
        .forEach(cycle -> cycles.put(cycle.word(), cycle));
    return cycles.values().stream().filter(PeriodicOrbit::isStable).toList();
  }

  /** The names of the pieces that words count. */
  List<String> names();

  /** A point in the interior of one of those pieces, unless that has none. */
  Optional<List<Rational>> pointWithin(int piece);

  /** The cycle that follows a word, if it is proved that just one does. */
  Optional<PeriodicOrbit> cycleOf(Word word);

  /** The word of some points, such as those of an orbit in floating point, if pieces hold them. */
  Optional<Word> wordOf(List<List<Rational>> points);

  /**
   * For a map of the plane, the closed pieces that words count, with irrational numbers rounded. If
   * there is a {@link #box}, they are only those that meet it.
   */
  Optional<PiecewiseMap> plane();

  /** The range of each variable in which pieces were sought, unless that was everywhere. */
  Optional<List<Interval>> box();
}
