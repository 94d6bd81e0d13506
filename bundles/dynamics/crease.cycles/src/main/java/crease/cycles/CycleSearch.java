package crease.cycles;

import crease.base.Workers;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds and proves the cycles of one map of any kind. For a piecewise-linear map it is a {@link
 * CycleFinder}, which misses none. Those of a nonlinear map are sought in floating point and proved
 * by interval Newton steps, so its lists may not be complete.
 */
@ProviderType
public sealed interface CycleSearch permits CycleFinder, SmoothSearch {
  /**
   * The search for a family's map, at a point whose values need not be rational.
   *
   * @throws crease.base.BadInputException if a parameter has a range, if the formulas have no
   *     value, or if a piecewise-linear map has too many pieces
   */
  static CycleSearch of(MapFamily family, ParameterBox point) {
    return isWrittenLinear(family) || family.exactPlane(point).isPresent()
        ? CycleFinder.of(family, point)
        : SmoothSearch.of(family, point, List.of());
  }

  /**
   * As {@link #of}, for the cycles that keep within a closed box.
   *
   * @param box a range for each variable
   */
  static CycleSearch within(List<Interval> box, MapFamily family, ParameterBox point) {
    return isWrittenLinear(family)
        ? CycleFinder.within(box, family, point)
        : SmoothSearch.of(family, point, box);
  }

  private static boolean isWrittenLinear(MapFamily family) {
    return family.equations().map(Equations::isPiecewiseLinear).orElse(true);
  }

  /** See {@link Census#upTo}. In more than two dimensions, fewer words may be walked. */
  CycleList upTo(int maxPeriod, Workers workers);

  /**
   * The cycles up to a period, or up to the shorter one by which so many words are walked. For a
   * nonlinear map, the work is about the same.
   */
  CycleList quickly(int words, int maxPeriod);

  /**
   * The stable cycles that can be proved, each once and in the order of their words.
   *
   * @param guesses each has the points of a cycle in turn, as floating point may give them
   * @param words the cycles that {@link #quickly} finds with so many are taken too; may be 0
   */
  List<PeriodicOrbit> stable(List<List<List<Rational>>> guesses, int words, int maxPeriod);
}
