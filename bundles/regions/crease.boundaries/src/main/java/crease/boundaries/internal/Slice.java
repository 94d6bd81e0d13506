package crease.boundaries.internal;

import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.orbits.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A rectangle of two parameters, with a lattice on it. The lattice keeps off round numbers, at
 * which conditions tend to tie.
 *
 * @param box has rational values for the other parameters
 * @param cells how many there are along each side, each of {@link #CELL} steps of the lattice
 */
record Slice(ParameterBox box, String across, String up, int cells) {
  static final int CELL = 1 << 16;

  /** How far the lattice is from the low end of each range, in steps. */
  private static final Rational OFFSET_ACROSS = Rational.of(318, 1000);

  private static final Rational OFFSET_UP = Rational.of(577, 1000);

  /** The map at a point of the lattice. */
  ParameterBox at(int i, int j) {
    return box.with(across, Interval.of(value(across, OFFSET_ACROSS, i)))
        .with(up, Interval.of(value(up, OFFSET_UP, j)));
  }

  ParameterBox middle() {
    return at(cells * CELL / 2, cells * CELL / 2);
  }

  /** The parameters at a point of the lattice, with no more digits than that tells apart. */
  Point rounded(Position place) {
    return Point.of(
        rounded(across, OFFSET_ACROSS, (int) place.x()), rounded(up, OFFSET_UP, (int) place.y()));
  }

  private Rational rounded(String name, Rational offset, int index) {
    Rational step = step(name);
    int places = step.round(1, RoundingMode.DOWN).stripTrailingZeros().scale() - 1;
    Rational value = value(name, offset, index);
    return Rational.of(
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), places, RoundingMode.HALF_EVEN));
  }

  private Rational value(String name, Rational offset, int index) {
    return box.range(name).low().plus(step(name).times(offset.plus(Rational.of(index))));
  }

  private Rational step(String name) {
    return box.range(name).width().over(Rational.of((long) cells * CELL + 1));
  }
}
