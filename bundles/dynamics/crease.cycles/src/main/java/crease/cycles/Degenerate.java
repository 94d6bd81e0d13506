package crease.cycles;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A word with a multiplier of exactly 1. Its composition fixes no point, a line, or the plane; the
 * admissible ones among those points make up a convex set.
 *
 * @param extent how many cycles follow the word and have its length as their least period
 * @param example one of them, unless there is none
 */
public record Degenerate(Word word, Multipliers multipliers, Extent extent, Optional<Cycle> example)
    implements Solution {
  /** The size of a set of cycles. */
  public enum Extent {
    NONE(-1),
    /** One cycle, which then touches a border. */
    ONE(0),
    /** A continuum, whose first points fill a segment, a ray or a line. */
    SEGMENT(1),
    /** A continuum, whose first points fill an area. */
    AREA(2);

    private final int dimension;

    Extent(int dimension) {
      this.dimension = dimension;
    }

    /** As reports write it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The fields of JSON and CSV, as for a {@link Cycle}. The points are the example's. */
  public Map<String, Object> fields(PiecewiseMap map) {
    return inNamesOf(map).fields();
  }

  DegenerateWord inNamesOf(PiecewiseMap map) {
    return new DegenerateWord(
        word.spell(map),
        word.length(),
        multipliers.roots(),
        extent.dimension,
        example.map(PeriodicOrbit.class::cast));
  }

  static Degenerate of(PiecewiseMap map, Word word, AffineMap composition) {
    Matrix m = composition.linear();
    List<Point> corners = admissibleFixedPoints(map, word, composition).cornersNearWitness();
    // Look for a cycle of full period. The trial points lie on a conic, so two points of the orbit
    // coincide either all over the set or at two trials at most. So these trials are enough.
    int trials = corners.size() < 2 ? corners.size() : word.length() * word.length();
    for (int t = 1; t <= trials; t++) {
      Optional<Cycle> cycle =
          Cycle.through(blend(corners, t), map, word, m).filter(c -> c.period() == word.length());
      if (cycle.isPresent()) {
        return new Degenerate(word, Multipliers.of(m), extent(corners), cycle);
      }
    }
    return new Degenerate(word, Multipliers.of(m), Extent.NONE, Optional.empty());
  }

  private static Polyhedron admissibleFixedPoints(
      PiecewiseMap map, Word word, AffineMap composition) {
    Matrix m = composition.linear();
    HalfPlane x = HalfPlane.of(m.a().minus(Rational.ONE), m.b(), composition.shift().x());
    HalfPlane y = HalfPlane.of(m.c(), m.d().minus(Rational.ONE), composition.shift().y());
    Polyhedron set = Polyhedron.PLANE.cut(x).cut(x.opposite()).cut(y).cut(y.opposite());
    AffineMap sofar = AffineMap.IDENTITY;
    for (int index : word.pieces()) {
      Piece piece = map.pieces().get(index);
      set = set.sentInto(piece, sofar);
      sofar = piece.map().after(sofar);
    }
    return set;
  }

  /** The mean of the first three corners with the weights 1, t and t^2. */
  private static Point blend(List<Point> corners, int t) {
    Vector sum = Vector.of(0, 0);
    Rational total = Rational.ZERO;
    for (int i = 0; i < Math.min(3, corners.size()); i++) {
      Rational weight = Rational.of(t).pow(i);
      sum = sum.plus(new Vector(corners.get(i).x(), corners.get(i).y()).times(weight));
      total = total.plus(weight);
    }
    return Point.of(sum.x().over(total), sum.y().over(total));
  }

  private static Extent extent(List<Point> corners) {
    return switch (corners.size()) {
      case 1 -> Extent.ONE;
      case 2 -> Extent.SEGMENT;
      default -> Extent.AREA;
    };
  }
}
