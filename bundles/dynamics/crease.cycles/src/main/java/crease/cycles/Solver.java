package crease.cycles;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.PiecewiseMap;
import java.util.Optional;

/** Solves (I - M) z = b by Cramer's rule. */
final class Solver {
  private Solver() {}

  /** As {@link Solution#of}, for a caller who has the word's composition. */
  static Solution solve(PiecewiseMap map, Word word, AffineMap composition) {
    Matrix m = composition.linear();
    Vector left = new Vector(Rational.ONE.minus(m.a()), m.c().negate());
    Vector right = new Vector(m.b().negate(), Rational.ONE.minus(m.d()));
    Rational determinant = left.cross(right);
    if (determinant.signum() == 0) {
      return Degenerate.of(map, word, composition);
    }
    Vector b = composition.shift();
    Point start =
        Polyhedron.point(Rational.clearDenominators(b.cross(right), left.cross(b), determinant));
    Optional<Cycle> cycle = Cycle.through(start, map, word, m);
    return cycle.isPresent() ? cycle.get() : new Solution.Inadmissible(word);
  }
}
