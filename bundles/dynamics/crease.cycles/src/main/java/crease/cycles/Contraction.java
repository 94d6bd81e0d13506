package crease.cycles;

import crease.exact.Matrix;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A sufficient condition for a cycle on kinks to be stable.
 *
 * <p>Near the cycle, each step multiplies the displacement from it by the matrix of some piece that
 * holds the current point, since those pieces all send that point to the next. If every way of
 * choosing them comes, within a bounded number of rounds, to a product of norm below 1, then every
 * small displacement shrinks exponentially (Gripenberg's bound on the joint spectral radius).
 */
final class Contraction {
  private static final int MOST_STEPS = 20_000;
  private static final int MOST_ROUNDS = 64;

  private record Product(Matrix matrix, int steps) {}

  private Contraction() {}

  /** Takes, for each point of the cycle in turn, the matrices of the pieces that hold it. */
  static boolean isProved(List<List<Matrix>> choices) {
    int period = choices.size();
    Deque<Product> open = new ArrayDeque<>(List.of(new Product(Matrix.IDENTITY, 0)));
    for (int spent = 0; !open.isEmpty(); spent++) {
      Product product = open.remove();
      if (spent == MOST_STEPS || product.steps() == MOST_ROUNDS * period) {
        return false;
      }
      for (Matrix choice : choices.get(product.steps() % period)) {
        Product next = new Product(choice.times(product.matrix()), product.steps() + 1);
        boolean round = next.steps() % period == 0;
        if (round && Multipliers.of(next.matrix()).stability() != Stability.STABLE) {
          return false;
        }
        if (!round || !contracts(next.matrix())) {
          open.add(next);
        }
      }
    }
    return true;
  }

  /** Whether the Euclidean norm is below 1: so it is when both eigenvalues of M^T M are. */
  private static boolean contracts(Matrix m) {
    Matrix transpose = new Matrix(m.a(), m.c(), m.b(), m.d());
    return Multipliers.of(transpose.times(m)).stability() == Stability.STABLE;
  }
}
