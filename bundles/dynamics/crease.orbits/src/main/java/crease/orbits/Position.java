package crease.orbits;

import crease.exact.Point;
import crease.figure.Located;

/** A point of the plane, or a displacement, in doubles. */
public record Position(double x, double y) implements Located {
  public static final Position ORIGIN = new Position(0, 0);

  /** An exact point, in the units of a map. */
  public static Position inUnits(Point point, RoundedMap map) {
    return map.frame().inward(point);
  }

  public Position plus(Position other) {
    return new Position(x + other.x, y + other.y);
  }

  public Position minus(Position other) {
    return new Position(x - other.x, y - other.y);
  }

  public Position times(double factor) {
    return new Position(x * factor, y * factor);
  }

  public double dot(Position other) {
    return x * other.x + y * other.y;
  }

  public double cross(Position other) {
    return x * other.y - y * other.x;
  }

  /** The maximum norm, which has no square to overflow. */
  public double size() {
    return Math.max(Math.abs(x), Math.abs(y));
  }

  /** Whether another point is within a tolerance, which is relative far from the origin. */
  public boolean isNear(Position other, double tolerance) {
    return minus(other).size() <= tolerance * (1 + size());
  }
}
