package crease.polytopes.internal;

import crease.orbits.Matrices;
import org.jspecify.annotations.Nullable;

/** One step of an orbit or a cell: the domain that it is in, and about the derivative there. */
final class Passage {
  /** A matrix whose singular values span more than this is inverted as if they did not. */
  static final double WIDEST_SPAN = 1e7;

  final Domain domain;

  /** The derivative along all the cube's coordinates, and along the variables alone. */
  final double[][] matrix;

  final double[][] derivative;

  private double @Nullable [][] inverse;

  /** The rows are those of the variables. No step changes a carried parameter. */
  Passage(Domain domain, double[][] rows) {
    this.domain = domain;
    this.matrix = Matrices.identity(rows[0].length);
    System.arraycopy(rows, 0, matrix, 0, rows.length);
    this.derivative = Matrices.square(rows);
  }

  /** About the normal of the image of a plane that has this normal; 0 if there is none. */
  double[] carry(double[] normal) {
    if (inverse == null) {
      inverse = nearInverse();
    }
    double[] carried = Matrices.times(normal, inverse);
    double largest = Matrices.largest(carried);
    return largest > 0 ? Matrices.scaled(carried, 1 / largest) : carried;
  }

  /** A^T (A A^T + e)^-1 for a small e, which is the inverse unless A is nearly singular. */
  private double[][] nearInverse() {
    Eigen gram = Eigen.of(Matrices.times(matrix, Matrices.transpose(matrix)));
    double damping = gram.values()[0] / (WIDEST_SPAN * WIDEST_SPAN) + Double.MIN_NORMAL;
    return Matrices.times(
        Matrices.transpose(matrix), gram.with(value -> 1 / (Math.abs(value) + damping)));
  }
}
