package crease.polytopes.internal;

import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Row;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A {@link Piece} in doubles. Its arrays are never changed. */
final class RoundedPiece {
  final Piece exact;

  /** Its domain, and the linear part of its map in the middle of the box. */
  final Passage passage;

  final double[][] matrix;

  /** The {@link Piece.Lift}: its dimension, the limits of its errors, and its map. */
  final int lifted;

  final double[][] limits;
  final double[][] liftedMap;

  /** The rows of its frame; none if it is affine. */
  final double[][] frame;

  private final List<double[][]> spread;
  private final double[][] error;
  private final double[][] radius;
  private final boolean oneMatrix;

  RoundedPiece(Domain domain, Piece exact) {
    Piece.Lift lift = exact.lift();
    this.exact = exact;
    this.passage =
        new Passage(domain, Decimals.doubles(exact.map().stream().map(Row::linearPart).toList()));
    this.matrix = passage.derivative;
    this.lifted = lift.dimension();
    this.limits = Decimals.doubles(lift.limits());
    this.liftedMap = Decimals.doubles(lift.map());
    this.frame = Decimals.doubles(exact.frame());
    this.spread = exact.spread().values().stream().map(Decimals::doubles).toList();
    this.error = Decimals.doubles(exact.error());
    this.radius = Decimals.doubles(exact.radius());
    this.oneMatrix = spread.isEmpty() && Matrices.largest(radius) == 0;
  }

  /** The sum of its errors at a point. */
  double error(double[] point) {
    return Arrays.stream(Matrices.at(error, point)).sum();
  }

  /**
   * Some forms such that, for each derivative M, the form M^T Q M is at least a mean of them. They
   * are those that the checker tests.
   */
  List<double[][]> pullBack(double[][] form) {
    List<double[][]> corners = List.<double[][]>of(middlePullBack(form));
    for (double[][] term : firstOrderTerms(form)) {
      List<double[][]> doubled = new ArrayList<>();
      for (double[][] corner : corners) {
        doubled.add(Matrices.plus(corner, 1, term));
        doubled.add(Matrices.plus(corner, -1, term));
      }
      corners = doubled;
    }
    return corners;
  }

  /** Whether the checker will find that none of its derivatives is singular. */
  boolean isRegular() {
    double[][] identity = Matrices.identity(matrix.length);
    double least = Matrices.largest(matrix) / Passage.WIDEST_SPAN;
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
      double[][] withRadius = Matrices.abs(Matrices.times(Matrices.transpose(matrix), form));
      for (double[][] part : spread) {
        double[][] eq = Matrices.times(Matrices.transpose(part), form);
        withRadius = Matrices.plus(withRadius, 1, Matrices.abs(eq));
        spread.forEach(other -> lowerByRowSums(middle, Matrices.abs(Matrices.times(eq, other))));
      }
      lowerByRowSums(middle, Matrices.symmetrised(Matrices.times(withRadius, radius)));
      lowerByRowSums(middle, Matrices.pullBack(Matrices.abs(form), radius));
    }
    return middle;
  }

  private List<double[][]> firstOrderTerms(double[][] form) {
    List<double[][]> terms = new ArrayList<>();
    for (double[][] part : spread) {
      terms.add(
          Matrices.symmetrised(
              Matrices.times(Matrices.transpose(matrix), Matrices.times(form, part))));
    }
    return terms;
  }

  private static void lowerByRowSums(double[][] form, double[][] bound) {
    for (int a = 0; a < form.length; a++) {
      form[a][a] -= Arrays.stream(bound[a]).sum();
    }
  }
}
