package crease.cells.internal;

import crease.certificate.Cell;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.orbits.Frame;
import crease.orbits.Position;
import crease.proof.CellRegion;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Coordinates in which a whole number that ends in many zeros is a short decimal of the map's own.
 * Each axis has a power of ten as its unit, so the place and the units of a map do not matter.
 */
final class DecimalLattice {
  /** The width and the height of a region each have so many digits. */
  static final int DIGITS = 12;

  /** A padding of so many units is still far more than the rounding of doubles. */
  static final double LEAST_PADDING = 1000;

  private record Axis(Rational origin, Rational unit) {
    static Axis about(List<Point> vertices, Function<Point, Rational> coordinate, Rational least) {
      Rational low = vertices.stream().map(coordinate).reduce(Rational::min).orElseThrow();
      Rational high = vertices.stream().map(coordinate).reduce(Rational::max).orElseThrow();
      BigDecimal length = high.minus(low).max(least).round(1, RoundingMode.FLOOR);
      Rational above =
          Rational.of(BigDecimal.ONE.scaleByPowerOfTen(length.precision() - length.scale()));
      Rational multiple = high.over(above);
      return new Axis(
          above.times(
              Rational.of(new BigDecimal(multiple.numerator().divide(multiple.denominator())))),
          above.over(Rational.of(10).pow(DIGITS)));
    }
  }

  private DecimalLattice() {}

  /** The cells of a region, on a lattice that fits it. */
  static SettledCells cells(MapEnclosure maps, CellRegion region) {
    List<Point> vertices =
        region.cells().stream().flatMap(cell -> cell.polygon().stream()).toList();
    Axis x = Axis.about(vertices, Point::x, Rational.ZERO);
    Axis y =
        Axis.about(vertices, Point::y, isOfTheLine(maps, region) ? Rational.ONE : Rational.ZERO);
    Frame frame = new Frame(Point.of(x.origin(), y.origin()), x.unit(), y.unit());

    List<GrowingCell> cells = new ArrayList<>();
    for (Cell exact : region.cells()) {
      Polygon polygon = new Polygon();
      for (Point vertex : exact.polygon()) {
        Position at = frame.inward(vertex);
        polygon.add(Math.rint(at.x()), Math.rint(at.y()));
      }
      cells.add(GrowingCell.of(exact.piece(), polygon, maps.parts().size()));
    }
    for (int i = 0; i < cells.size(); i++) {
      List<Integer> next = region.cells().get(i).next();
      for (int piece = 0; piece < next.size(); piece++) {
        cells.get(i).link(piece, next.get(piece) == Cell.NONE ? null : cells.get(next.get(piece)));
      }
    }
    return new SettledCells(cells.get(0), RoundedMaps.of(maps, frame));
  }

  /** A map of the line sends everything to y = 0, so its cells may have any height. */
  private static boolean isOfTheLine(MapEnclosure maps, CellRegion region) {
    return region.cells().stream()
        .flatMap(cell -> maps.parts().get(cell.piece()).matrices().stream())
        .allMatch(m -> m.b().signum() == 0 && m.c().signum() == 0 && m.d().signum() == 0);
  }

  /** How many of its {@link #DIGITS} a coordinate needs, once its last zeros are dropped. */
  static int digits(double coordinate) {
    int digits = DIGITS;
    for (long rest = (long) coordinate; digits > 0 && rest % 10 == 0; rest /= 10) {
      digits--;
    }
    return digits;
  }

  /** The distance between the coordinates that need so many digits. */
  static double step(int digits) {
    double step = 1;
    for (int place = digits; place < DIGITS; place++) {
      step *= 10;
    }
    return step;
  }
}
