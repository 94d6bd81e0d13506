package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The shape that a word's pieces give to a small ball: its axes, longest first, and their lengths
 * as shares of the longest. These are the singular vectors and values of the product of the
 * matrices.
 */
final class Frame {
  /** An axis that is thinner than this bounds a cell, but is not mixed into other normals. */
  private static final double THINNEST = 1e-4;

  /** Borders are carried forward from so many of the last steps. */
  private static final int CARRIED_STEPS = 12;

  /** Each axis is mixed with each of so many leading ones. */
  private static final int MIXED_AXES = 3;

  /** Normals that agree so closely count as one. */
  private static final double SAME = 1e-4;

  private final double[][] axes;
  private final double[] lengths;
  private final int n;

  /** The frame after some matrices of a size, oldest first. */
  Frame(Stream<double[][]> past, int n) {
    double[][] product = Matrices.identity(n);
    for (double[][] matrix : past.toList()) {
      product = Matrices.times(matrix, product);
      product = Matrices.scaled(product, 1 / (Matrices.largest(product) + Double.MIN_NORMAL));
    }
    Eigen gram = Eigen.of(Matrices.times(product, Matrices.transpose(product)));
    double longest = gram.values()[0] + Double.MIN_NORMAL;
    this.n = n;
    this.axes = gram.vectors();
    this.lengths =
        Arrays.stream(gram.values()).map(v -> Math.sqrt(Math.max(0, v) / longest)).toArray();
  }

  /** The unit vectors of the axes, as rows. */
  double[][] axes() {
    return axes;
  }

  /** The matrix into coordinates in which the shape is a ball, if no axis is thinner than given. */
  double[][] inward(double thinnest) {
    double[][] rows = new double[n][];
    Arrays.setAll(rows, a -> Matrices.scaled(axes[a], 1 / Math.max(thinnest, lengths[a])));
    return rows;
  }

  /** The inverse of {@link #inward}. */
  double[][] outward(double thinnest) {
    double[][] rows = new double[n][];
    Arrays.setAll(rows, a -> Matrices.scaled(axes[a], Math.max(thinnest, lengths[a])));
    return Matrices.transpose(rows);
  }

  /**
   * The directions in which a cell of this word is bounded, each both ways: the variables, first;
   * the axes; their sums and differences; and the borders of the last steps, carried forward.
   */
  List<double[]> normals(List<Passage> past, int variables) {
    List<double[]> normals = new ArrayList<>();
    Arrays.stream(Matrices.identity(n), 0, variables).forEach(unit -> include(normals, unit));
    double[][] scaled = inward(THINNEST);
    for (int a = 0; a < n; a++) {
      include(normals, scaled[a]);
      for (int b = 0; b < Math.min(a, MIXED_AXES) && lengths[a] >= THINNEST; b++) {
        include(normals, Matrices.plus(scaled[a], 1, scaled[b]));
        include(normals, Matrices.plus(scaled[a], -1, scaled[b]));
      }
    }
    int thick = (int) Arrays.stream(lengths).filter(length -> length >= THINNEST).count();
    List<double[]> carried = new ArrayList<>();
    for (Passage passage : past.subList(Math.max(0, past.size() - CARRIED_STEPS), past.size())) {
      passage.domain.rows.forEach(side -> carried.add(Arrays.copyOf(side, n)));
      carried.subList(0, Math.max(0, carried.size() - Math.max(CARRIED_STEPS, 2 * n))).clear();
      carried.replaceAll(passage::carry);
    }
    for (int k = carried.size() - 1; k >= 0; k--) {
      include(normals, flattened(carried.get(k), thick));
    }
    return normals;
  }

  /**
   * A normal with only its parts along so many of the longest axes. Carried forward, any normal
   * turns towards the thinnest axis, and this keeps what it says of the others.
   */
  double[] flattened(double[] normal, int axesKept) {
    double[] flat = new double[n];
    for (int a = 0; a < axesKept; a++) {
      flat = Matrices.plus(flat, Matrices.dot(normal, axes[a]), axes[a]);
    }
    return flat;
  }

  /** Adds a direction, unless it is none or is there already. */
  static void include(List<double[]> normals, double[] direction) {
    if (!(Matrices.largest(direction) > 0)) {
      return;
    }
    double[] normal = Decimals.normal(direction);
    for (double[] known : normals) {
      double sign = Math.signum(Matrices.dot(known, normal));
      int agreeing = 0;
      while (agreeing < known.length
          && Math.abs(known[agreeing] - sign * normal[agreeing]) < SAME) {
        agreeing++;
      }
      if (agreeing == known.length) {
        return;
      }
    }
    normals.add(normal);
  }
}
