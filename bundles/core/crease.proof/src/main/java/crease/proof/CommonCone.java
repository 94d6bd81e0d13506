package crease.proof;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The claim that every edge maps one cone into its own interior, and stretches each of its vectors
 * by at least {@code factor} in the Euclidean norm. The cone consists of the combinations of {@code
 * from} and {@code to} whose coefficients share a sign.
 */
public record CommonCone(Vector from, Vector to, Rational factor) implements Growth {
  @Override
  public Optional<String> flaw(MatrixGraph graph) {
    if (!factor.isAbove(Rational.ONE)) {
      return Optional.of("the factor " + factor.toShortString() + " is not above 1");
    }
    if (from.cross(to).signum() == 0) {
      return Optional.of("the cone's two rays are parallel");
    }
    for (MatrixGraph.Edge edge : graph.edges()) {
      if (!isInvariant(edge.matrices())) {
        return Optional.of(edge.label() + " does not map the cone into its interior");
      }
      if (!isExpanding(edge.matrices())) {
        return Optional.of(
            edge.label()
                + " stretches some vector of the cone by less than "
                + factor.toShortString());
      }
    }
    return Optional.empty();
  }

  /** Whether all images of the rays fall strictly inside the same half of the cone. */
  private boolean isInvariant(List<Matrix> matrices) {
    Set<Integer> signs = new HashSet<>();
    for (Matrix matrix : matrices) {
      for (Vector image : List.of(matrix.times(from), matrix.times(to))) {
        signs.add(from.cross(image).signum());
        signs.add(image.cross(to).signum());
      }
    }
    return signs.size() == 1 && !signs.contains(0);
  }

  /**
   * Whether Mv.Nv &gt;= factor^2 v.v on the cone for all pairs M, N, which covers their convex
   * hull. At v = s from + t to, the difference is a s^2 + b s t + c t^2, and that is never negative
   * for s, t &gt;= 0 exactly when a &gt;= 0, c &gt;= 0, and b &gt;= 0 or b^2 &lt;= 4 a c.
   */
  private boolean isExpanding(List<Matrix> matrices) {
    for (Matrix m : matrices) {
      for (Matrix n : matrices) {
        Rational a = excess(m, from, n, from);
        Rational b = excess(m, from, n, to).plus(excess(m, to, n, from));
        Rational c = excess(m, to, n, to);
        if (a.signum() < 0
            || c.signum() < 0
            || (b.signum() < 0 && b.pow(2).isAbove(Rational.of(4).times(a).times(c)))) {
          return false;
        }
      }
    }
    return true;
  }

  private Rational excess(Matrix m, Vector u, Matrix n, Vector v) {
    return m.times(u).dot(n.times(v)).minus(factor.pow(2).times(u.dot(v)));
  }
}
