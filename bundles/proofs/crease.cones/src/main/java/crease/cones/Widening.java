package crease.cones;

import crease.base.Interruption;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.proof.CommonCone;
import crease.proof.MatrixGraph;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Finds J_epsilon, by shrinking epsilon until the exact check passes. */
final class Widening {
  private static final int FIRST_PLACES = 20;

  /**
   * The expansion factor has this many fewer digits than epsilon has places: 12 on the first try.
   */
  private static final int GUARD_DIGITS = 8;

  private Widening() {}

  /**
   * The cone for a J that has passed steps 3 to 5. Their conditions are strict inequalities, so
   * that every small epsilon serves and the loop ends.
   */
  static CommonCone of(Arc j, Map<String, AngleMap> maps) {
    List<MatrixGraph.Edge> loops = new ArrayList<>();
    maps.forEach(
        (label, m) -> loops.add(new MatrixGraph.Edge(0, 0, label, 1, List.of(m.matrix()))));
    MatrixGraph graph = new MatrixGraph(1, loops);
    for (int places = FIRST_PLACES; ; places *= 2) {
      Interruption.check();
      CommonCone cone = widen(j, maps.values(), places);
      if (cone.flaw(graph).isEmpty()) {
        return cone;
      }
    }
  }

  private static CommonCone widen(Arc j, Collection<AngleMap> maps, int places) {
    Rational epsilon = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(places));
    Vector from = turn(j.from().approximate(places + 2), epsilon.negate());
    Vector end = turn(j.to().approximate(places + 2), epsilon);
    Vector to = from.cross(end).signum() > 0 ? end : end.times(Rational.ONE.negate());
    Rational square =
        maps.stream()
            .map(map -> map.leastHSquared(from, to, places))
            .reduce(Rational::min)
            .orElseThrow();
    MathContext down = new MathContext(places - GUARD_DIGITS, RoundingMode.FLOOR);
    return new CommonCone(
        from, to, Rational.of(square.round(places, RoundingMode.FLOOR).sqrt(down)));
  }

  /** The vector turned anticlockwise by arctan(epsilon). */
  private static Vector turn(Vector v, Rational epsilon) {
    return v.plus(new Vector(v.y().negate(), v.x()).times(epsilon));
  }
}
