package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A {@link Piece} in doubles. Its arrays are never changed. */
final class RoundedPiece {
  /** A matrix whose singular values span more than this is inverted as if they did not. */
  private static final double WIDEST_SPAN = 1e7;

  /** Its letter in a word. */
  final char symbol;

  final Piece exact;

  /** The affine map in the middle of the box, and its linear part. */
  final double[][] map;

  final double[][] matrix;
  final double[][] domain;

  /** The {@link Piece.Lift}: its dimension, the limits of its errors, and its map. */
  final int lifted;

  final double[][] limits;
  final double[][] liftedMap;

  private final List<double[][]> spread;
  private final double[][] radius;
  private final double[][] deviation;
  private final boolean oneMatrix;
  private final double[][] inverse;

  RoundedPiece(char symbol, Piece exact, List<Border> borders) {
    Piece.Lift lift = exact.lift();
    this.symbol = symbol;
    this.exact = exact;
    this.map = Decimals.doubles(exact.map());
    this.matrix = Decimals.doubles(exact.matrix());
    this.domain = Decimals.doubles(exact.domain(borders));
    this.lifted = lift.dimension();
    this.limits = Decimals.doubles(lift.limits());
    this.liftedMap = Decimals.doubles(lift.map());
    this.spread = exact.spread().values().stream().map(Decimals::doubles).toList();
    this.radius = Decimals.doubles(exact.radius());
    this.deviation =
        spread.stream().map(Matrices::abs).reduce(radius, (a, b) -> Matrices.plus(a, 1, b));
    this.oneMatrix = Matrices.largest(deviation) == 0;
    this.inverse = nearInverse(matrix);
  }

  double[] apply(double[] point) {
    double[] image = new double[point.length];
    Arrays.setAll(image, a -> Matrices.at(map[a], point));
    return image;
  }

  /** About the normal of the image of a plane that has this normal; 0 if there is none. */
  double[] carry(double[] normal) {
    double[] carried = Matrices.times(normal, inverse);
    double largest = Matrices.largest(carried);
    return largest > 0 ? Matrices.scaled(carried, 1 / largest) : carried;
  }

  /**
   * Some forms such that, for each derivative M, the form M^T Q M is at least a mean of them. They
   * are those that the checker tests.
   */
  List<double[][]> pullBack(double[][] form) {
    double[][] qa = Matrices.times(form, matrix);
    double[][] middle = Matrices.times(Matrices.transpose(matrix), qa);
    if (oneMatrix) {
      return List.<double[][]>of(middle);
    }
    double[][] rest =
        Matrices.plus(
            Matrices.symmetrised(Matrices.times(Matrices.transpose(Matrices.abs(qa)), radius)),
            1,
            Matrices.pullBack(Matrices.abs(form), deviation));
    for (int a = 0; a < middle.length; a++) {
      middle[a][a] -= Arrays.stream(rest[a]).sum();
    }
    List<double[][]> corners = List.<double[][]>of(middle);
    for (double[][] part : spread) {
      double[][] term = Matrices.symmetrised(Matrices.times(Matrices.transpose(qa), part));
      corners =
          corners.stream()
              .flatMap(m -> Stream.of(Matrices.plus(m, 1, term), Matrices.plus(m, -1, term)))
              .toList();
    }
    return corners;
  }

  /** The checker's lower bound on the absolute value of the determinant. */
  double leastDeterminant() {
    double determinant = 1;
    double widest = 1;
    double own = 1;
    double[] squares = Eigen.of(Matrices.times(matrix, Matrices.transpose(matrix))).values();
    for (int a = 0; a < matrix.length; a++) {
      double length = Arrays.stream(matrix[a]).map(Math::abs).sum();
      determinant *= Math.sqrt(Math.max(0, squares[a]));
      own *= length;
      widest *= length + Arrays.stream(deviation[a]).sum();
    }
    return determinant - (widest - own);
  }

  /** A^T (A A^T + e)^-1 for a small e, which is the inverse unless A is nearly singular. */
  private static double[][] nearInverse(double[][] matrix) {
    Eigen gram = Eigen.of(Matrices.times(matrix, Matrices.transpose(matrix)));
    double damping = gram.values()[0] / (WIDEST_SPAN * WIDEST_SPAN) + Double.MIN_NORMAL;
    return Matrices.times(
        Matrices.transpose(matrix), gram.with(value -> 1 / (Math.abs(value) + damping)));
  }
}
