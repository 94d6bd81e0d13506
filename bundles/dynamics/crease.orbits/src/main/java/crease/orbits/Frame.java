package crease.orbits;

import crease.exact.AffineMap;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.PiecewiseMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Coordinates for work in doubles: the point (u, v) is origin + (u xUnit, v yUnit) in the map's
 * own. The change is exact and comes before any rounding, so that doubles serve a map of any size,
 * place or proportions.
 */
public record Frame(Point origin, Rational xUnit, Rational yUnit) {
  /**
   * Takes the unit square to a rectangle of the place, size and proportions that are natural to a
   * map.
   */
  public static AffineMap fittedTo(PiecewiseMap map) {
    return RoundedMap.fitted(map).frame().outward();
  }

  /** With both units multiplied by a positive number. */
  Frame times(Rational factor) {
    return new Frame(origin, xUnit.times(factor), yUnit.times(factor));
  }

  /**
   * With the same proportions, and a power of ten as the unit of x.
   *
   * @param length in the present units; it has about so many {@code digits} in the new ones
   */
  public Frame withDecimalUnit(double length, int digits) {
    Rational unit = Fitting.powerOfTen(Fitting.digits(xUnit.times(decimal(length))) - digits);
    return times(unit.over(xUnit));
  }

  /** Takes these coordinates to the map's own. */
  public AffineMap outward() {
    return AffineMap.of(xUnit, Rational.ZERO, origin.x(), Rational.ZERO, yUnit, origin.y());
  }

  /** A map, in these coordinates. */
  public PiecewiseMap inward(PiecewiseMap map) {
    return map.inCoordinates(outward().inverse());
  }

  /** A point of the map's own plane, in these coordinates. */
  public Position inward(Point point) {
    return new Position(
        point.x().minus(origin.x()).over(xUnit).toDouble(),
        point.y().minus(origin.y()).over(yUnit).toDouble());
  }

  /** The same for a point that is rounded already. */
  public Position inward(Position own) {
    return new Position(
        (own.x() - origin.xToDouble()) / xUnit.toDouble(),
        (own.y() - origin.yToDouble()) / yUnit.toDouble());
  }

  /** The same for a window. */
  public Window inward(Window own) {
    return between(inward(own.at(0, 0)), inward(new Position(own.right(), own.top())));
  }

  /** Takes a position in these coordinates to the map's own, rounded. */
  public UnaryOperator<Position> toOwn() {
    Position centre = new Position(origin.xToDouble(), origin.yToDouble());
    double across = xUnit.toDouble();
    double up = yUnit.toDouble();
    return z -> centre.plus(new Position(across * z.x(), up * z.y()));
  }

  /** Positions in these coordinates, rounded to the map's own. */
  public List<Position> own(List<Position> positions) {
    return positions.stream().map(toOwn()).toList();
  }

  /** A window in these coordinates as one of the map's own plane, widened if doubles need that. */
  public Window own(Window window) {
    List<Position> ends = own(List.of(window.at(0, 0), window.at(1, 1)));
    Position low = ends.get(0);
    Position high = ends.get(1);
    Position margin = new Position(widening(low.x(), high.x()), widening(low.y(), high.y()));
    return between(low.minus(margin), high.plus(margin));
  }

  private static double widening(double low, double high) {
    return Math.max(0, 2 * Window.THINNEST * Math.abs(low) - (high - low) / 2);
  }

  /**
   * A point of the map's own plane, with few digits, that {@link #inward} takes to a finite
   * position.
   */
  public Point exactly(Position position) {
    return outward().apply(Point.of(decimal(position.x()), decimal(position.y())));
  }

  private static Rational decimal(double value) {
    return Rational.of(BigDecimal.valueOf(value));
  }

  private static Window between(Position low, Position high) {
    return new Window(low.x(), high.x(), low.y(), high.y());
  }
}
