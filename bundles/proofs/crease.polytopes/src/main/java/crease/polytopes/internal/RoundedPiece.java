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
  private final double[][] error;
  private final double widths;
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
    this.error = Decimals.doubles(exact.error());
    this.widths =
        exact.sides().stream()
            .mapToDouble(side -> borders.get(side.border()).width().toDouble())
            .sum();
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

  /** The sum of its errors at a point, and of the widths of its borders. */
  double uncertainty(double[] point) {
    return widths + Arrays.stream(error).mapToDouble(row -> Matrices.at(row, point)).sum();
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
    List<double[][]> corners = List.<double[][]>of(middlePullBack(form));
    for (double[][] term : firstOrderTerms(form)) {
      corners =
          corners.stream()
              .flatMap(m -> Stream.of(Matrices.plus(m, 1, term), Matrices.plus(m, -1, term)))
              .toList();
    }
    return corners;
  }

  /** Whether the checker will find that none of its derivatives is singular. */
  boolean isRegular() {
    double[][] identity = Matrices.identity(matrix.length);
    double least = Matrices.largest(matrix) / WIDEST_SPAN;
    return pullBack(identity).stream()
        .allMatch(form -> Matrices.exceeds(form, least * least, identity));
  }

  /**
   * One form that is at most all of those. It is the one that the checker tests for later gains.
   */
  double[][] lowestPullBack(double[][] form) {
    double[][] lowest = middlePullBack(form);
    firstOrderTerms(form).forEach(term -> lowerByRowSums(lowest, Matrices.abs(term)));
    return lowest;
  }

  /** A^T Q A, less a bound on what the radius adds, and on the terms of second order. */
  private double[][] middlePullBack(double[][] form) {
    double[][] middle = Matrices.pullBack(form, matrix);
    if (!oneMatrix) {
      double[][] aq = Matrices.abs(Matrices.times(Matrices.transpose(matrix), form));
      lowerByRowSums(middle, Matrices.symmetrised(Matrices.times(aq, radius)));
      lowerByRowSums(middle, Matrices.pullBack(Matrices.abs(form), deviation));
    }
    return middle;
  }

  private List<double[][]> firstOrderTerms(double[][] form) {
    return spread.stream()
        .map(part -> Matrices.times(Matrices.transpose(matrix), Matrices.times(form, part)))
        .map(Matrices::symmetrised)
        .toList();
  }

  private static void lowerByRowSums(double[][] form, double[][] bound) {
    for (int a = 0; a < form.length; a++) {
      form[a][a] -= Arrays.stream(bound[a]).sum();
    }
  }

  /** A^T (A A^T + e)^-1 for a small e, which is the inverse unless A is nearly singular. */
  private static double[][] nearInverse(double[][] matrix) {
    Eigen gram = Eigen.of(Matrices.times(matrix, Matrices.transpose(matrix)));
    double damping = gram.values()[0] / (WIDEST_SPAN * WIDEST_SPAN) + Double.MIN_NORMAL;
    return Matrices.times(
        Matrices.transpose(matrix), gram.with(value -> 1 / (Math.abs(value) + damping)));
  }
}
