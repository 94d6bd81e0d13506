package crease.cycles;

import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.SchurCohn;
import crease.cycles.internal.affine.Transform;
import crease.exact.Matrix;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * A sufficient condition for a cycle on kinks to be stable.
 *
 * <p>Near the cycle, each step multiplies the displacement from it by the matrix of some piece that
 * holds the current point, since those pieces all send that point to the next. If every way of
 * choosing them comes, within a bounded number of rounds, to a product of norm below 1, then every
 * small displacement shrinks exponentially (Gripenberg's bound on the joint spectral radius).
 */
record Contraction<M>(
    M identity,
    BinaryOperator<M> times,
    Predicate<M> isStable,
    Predicate<M> contracts,
    int mostSteps) {
  private static final int MOST_PLANAR_STEPS = 20_000;
  private static final int MOST_ROUNDS = 64;

  /** For exact matrices of the plane. */
  static final Contraction<Matrix> PLANAR =
      new Contraction<>(
          Matrix.IDENTITY,
          Matrix::times,
          m -> Multipliers.of(m).stability() == Stability.STABLE,
          Contraction::shortens,
          MOST_PLANAR_STEPS);

  private record Product<M>(M matrix, int steps) {}

  /** For enclosed matrices of any size, with as many steps as take about the same time. */
  static Contraction<Transform> inDimension(int size) {
    return new Contraction<>(
        Transform.identity(size).enclosed(),
        Transform::after,
        m -> SchurCohn.inside(m.characteristic()).orElse(0) == size,
        m -> m.hasNormBelow(Real.ONE),
        MOST_PLANAR_STEPS / (size * size));
  }

  /** Takes, for each point of the cycle in turn, the matrices of the pieces that hold it. */
  boolean isProved(List<List<M>> choices) {
    int period = choices.size();
    Deque<Product<M>> open = new ArrayDeque<>(List.of(new Product<>(identity, 0)));
    for (int spent = 0; !open.isEmpty(); spent++) {
      Product<M> product = open.remove();
      if (spent == mostSteps || product.steps() == MOST_ROUNDS * period) {
        return false;
      }
      for (M choice : choices.get(product.steps() % period)) {
        Product<M> next = new Product<>(times.apply(choice, product.matrix()), product.steps() + 1);
        boolean round = next.steps() % period == 0;
        if (round && !isStable.test(next.matrix())) {
          return false;
        }
        if (!round || !contracts.test(next.matrix())) {
          open.add(next);
        }
      }
    }
    return true;
  }

  /** Whether the Euclidean norm is below 1: so it is when both eigenvalues of M^T M are. */
  private static boolean shortens(Matrix m) {
    Matrix transpose = new Matrix(m.a(), m.c(), m.b(), m.d());
    return Multipliers.of(transpose.times(m)).stability() == Stability.STABLE;
  }
}
