package crease.manifolds;

import crease.base.BadInputException;
import crease.cycles.Cycle;
import crease.cycles.CycleFinder;
import crease.cycles.PeriodicOrbit;
import crease.cycles.Solution;
import crease.cycles.Stability;
import crease.cycles.Word;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.orbits.Window;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Finds the saddles of any piecewise-linear map of the plane. The map as it is written decides what
 * is a saddle, and each is then given as a cycle of the planar pieces, which may be rounded.
 *
 * @param map see {@link CycleFinder#plane}
 */
record SaddleFinder(MapFamily family, ParameterBox point, CycleFinder cycles, PiecewiseMap map) {
  /** The pieces about a window reach this share of its size beyond it. */
  private static final Rational MARGIN = Rational.of(1, 20);

  /**
   * The finder for a family's map.
   *
   * @throws BadInputException if it is not a piecewise-linear map of the plane
   */
  static SaddleFinder of(MapFamily family, ParameterBox point) {
    int variables = family.variables().size();
    if (variables == 1) {
      throw new BadInputException(
          "a map of the line has no saddles; 'cycles' lists its cycles, and 'plot cobweb' draws it");
    }
    if (variables > 2) {
      throw new BadInputException(
          "manifolds are found only in the plane, and this map has "
              + variables
              + " variables; 'cycles' lists its saddles");
    }
    CycleFinder cycles = CycleFinder.of(family, point);
    return new SaddleFinder(family, point, cycles, cycles.plane().orElseThrow());
  }

  /** The saddle that follows a word, if it has manifolds. */
  Optional<Cycle> find(Word word) {
    return cycles
        .cycleOf(word)
        .filter(cycle -> cycle.stability() == Stability.SADDLE && isSmoothAbout(cycle))
        .flatMap(this::planar);
  }

  /** Whether a cycle is clear of borders, or touches only the seams of a torus. */
  private boolean isSmoothAbout(PeriodicOrbit cycle) {
    return cycle.border() == Cycle.Border.CLEAR
        || family.equations().filter(equations -> Torus.isMapOf(equations, map)).isPresent();
  }

  private Optional<Cycle> planar(PeriodicOrbit cycle) {
    if (cycle instanceof Cycle planar) {
      return Optional.of(planar);
    }
    return Solution.of(map, cycle.word()) instanceof Cycle rounded
        ? Optional.of(rounded)
        : Optional.empty();
  }

  /** All the pieces or, if those are endless, the ones that meet a window or the cycles' box. */
  PiecewiseMap piecesAbout(Window window) {
    return cycles
        .box()
        .map(
            box ->
                List.of(
                    hull(box.get(0), window.left(), window.right()),
                    hull(box.get(1), window.bottom(), window.top())))
        .flatMap(box -> CycleFinder.within(box, family, point).plane())
        .orElse(map);
  }

  private static Interval hull(Interval range, double from, double to) {
    Rational low = range.low().min(Rational.of(BigDecimal.valueOf(from)));
    Rational high = range.high().max(Rational.of(BigDecimal.valueOf(to)));
    Rational margin = high.minus(low).times(MARGIN);
    return new Interval(low.minus(margin), high.plus(margin));
  }
}
