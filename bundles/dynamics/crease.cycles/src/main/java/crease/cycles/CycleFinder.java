package crease.cycles;

import crease.base.Workers;
import crease.cycles.internal.affine.Pieces;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the cycles of one piecewise-linear map, of any family and dimension. Formulas are followed
 * as they are written, on borders too, and irrational numbers are enclosed.
 */
@ProviderType
public sealed interface CycleFinder permits PlanarFinder, GeneralFinder {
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

  /** See {@link Census#upTo}. In more than two dimensions, fewer words may be walked. */
  CycleList upTo(int maxPeriod, Workers workers);

  /** The cycles up to a period, or up to the shorter one by which so many words are walked. */
  CycleList quickly(int words, int maxPeriod);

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

  /**
   * What the letters of words stand for: each piece's {@code name}, {@code where} it applies and
   * its {@code map}, with seven digits. Empty for a map whose exact planar pieces the family gives.
   */
  List<Map<String, String>> legend();
}
