package crease.proof.entropy.upper;

import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.proof.pieces.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The points of a tile at which the tests of the formulas have the same outcomes.
 *
 * @param name the side of each seam, and then of each test
 * @param tile the values of the variables that the region and the seams leave
 * @param next the map there
 */
record Letter(String name, List<Range> tile, List<Letter.Side> sides, List<Expression> next) {
  /** Where a function is above 0, or below. Unless the side is strict, it may also be 0. */
  record Side(Expression function, boolean above, boolean strict) {
    /** A function that is at least 0 on this side. */
    Linear on(Cube.Patch patch, Cube cube) {
      try {
        return patch.signed(function, above);
      } catch (ArithmeticException unknown) {
        return Linear.within(Range.ONE, cube.coordinates());
      }
    }
  }

  /** The step from a box. Where the formulas cannot be enclosed, it may lead anywhere. */
  Step step(Cube cube, List<Range> box) {
    Cube.Patch patch = cube.new Patch(box, false);
    List<Linear> tests = new ArrayList<>();
    sides.forEach(side -> tests.add(side.on(patch, cube)));
    tests.addAll(cube.faces(tile));
    try {
      return Step.of(
          box, tests, patch.point(next).stream().map(jet -> patch.linear(jet.value())).toList());
    } catch (ArithmeticException unknown) {
      return Step.of(box, tests, anywhere(cube));
    }
  }

  /** A next point of which nothing is known but that it is in the region. */
  static List<Linear> anywhere(Cube cube) {
    return Collections.nCopies(cube.variables(), Linear.within(Range.UNIT, cube.coordinates()));
  }

  /** The ranges of the derivative on a box, if the formulas are seen to be smooth there. */
  Optional<Range[][]> derivative(Cube cube, List<Range> box) {
    try {
      return Optional.of(Jet.jacobian(cube.new Patch(box, true).point(next), cube.variables()));
    } catch (ArithmeticException unknown) {
      return Optional.empty();
    }
  }

  /** Whether it is a map of the line that is seen never to fall, or never to rise, in a box. */
  boolean isMonotone(Cube cube, List<Range> box) {
    if (cube.variables() != 1) {
      return false;
    }
    try {
      Optional<Range> values = Boxes.common(tile.get(0), cube.outward(box).get(0));
      return values
          .map(range -> cube.atValues(List.of(range)).of(next.get(0)).slope(0).range())
          .map(slope -> slope.low() >= 0 || slope.high() <= 0)
          .orElse(true);
    } catch (ArithmeticException unknown) {
      return false;
    }
  }
}
