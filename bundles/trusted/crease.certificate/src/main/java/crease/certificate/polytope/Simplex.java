package crease.certificate.polytope;

import java.util.Arrays;

/**
 * Linear programmes in doubles, by the dual simplex method, over the part of the cube [-1, 1]^n
 * where some {@link Row rows} are at least 0. No verdict rests on its answers. For one thread.
 *
 * <p>Rows should have coefficients of about 1 at most. Those of the cube are numbered first.
 */
public final class Simplex {
  private static final double VIOLATION = 1e-13;
  private static final double LEAST_PIVOT = 1e-11;

  /**
   * Each target is tilted by this share of its size. That avoids ties, on which the method cycles.
   */
  private static final double TILT = 1e-12;

  private static final int PIVOTS_PER_VARIABLE = 40;

  /** Most programmes take no more. */
  private static final int USUAL_PIVOTS_PER_VARIABLE = 2;

  private static final int[] NO_ROWS = {};

  private final int n;
  private final Work work;
  private double[][] rows;
  private int size;

  // The n rows that meet in the vertex, their multipliers, and the edge that leaves each.
  private final int[] basis;
  private final double[] multipliers;
  private final double[][] edges;
  private final double[] vertex;
  private final double[] slopes;
  private final double[] rest;

  /** The rows that count as met: those of the basis, and those that only rounding violates. */
  private boolean[] settled = {};

  /** The row that no edge could reach, or -1. */
  private int unreachable;

  private int pivots;

  /** The whole cube. */
  public Simplex(int dimension) {
    this(dimension, Work.unlimited());
  }

  /** The same, but a programme is charged for each pivot past the usual number. */
  public Simplex(int dimension, Work work) {
    this.n = dimension;
    this.work = work;
    this.rows = new double[4 * n + 16][];
    this.basis = new int[n];
    this.multipliers = new double[n];
    this.edges = new double[n][];
    this.vertex = new double[n];
    this.slopes = new double[n];
    this.rest = new double[n + 1];
    for (int k = 0; k < n; k++) {
      edges[k] = new double[n];
    }
    for (int i = 0; i < 2 * n; i++) {
      add(RoundedRows.faceOfCube(n, i));
    }
  }

  /** Adds an inequality. The array is not copied, so later programmes see any change to it. */
  public void add(double[] row) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
    }
    rows[size++] = row;
  }

  /** The number of rows, with those of the cube. */
  public int size() {
    return size;
  }

  /** Drops the rows that were added since there were so many. */
  public void truncate(int rowsKept) {
    size = rowsKept;
  }

  /** About the least value of an affine function on the set; infinity if that is empty. */
  public double least(double[] target) {
    return least(target, Double.POSITIVE_INFINITY);
  }

  /** As {@link #least(double[])}, but any lower bound will do once it is above {@code enough}. */
  public double least(double[] target, double enough) {
    return least(target, enough, NO_ROWS);
  }

  /**
   * The same, but some rows are tried first. The {@link #support} of a similar programme saves most
   * of the work.
   */
  public double least(double[] target, double enough, int[] likely) {
    startAtCorner(target);
    for (pivots = 0; pivots < PIVOTS_PER_VARIABLE * n && !isAbove(target, enough); pivots++) {
      if (pivots > USUAL_PIVOTS_PER_VARIABLE * n) {
        work.spend((long) size * n, 0);
      }
      int entering = firstViolated(likely);
      entering =
          entering < 0 ? RoundedRows.lowest(rows, size, settled, vertex, -VIOLATION) : entering;
      if (entering < 0) {
        break;
      }
      int leaving = leaving(rows[entering]);
      if (leaving >= 0) {
        pivot(entering, leaving);
      } else if (contradicts(entering)) {
        return Double.POSITIVE_INFINITY;
      } else {
        settled[entering] = true;
      }
    }
    return leastOfRest(target);
  }

  /** Whether the set seems to be empty. */
  public boolean isEmpty() {
    double[] direction = new double[n + 1];
    Arrays.setAll(direction, RoundedRows::generic);
    return least(direction) == Double.POSITIVE_INFINITY;
  }

  /** How many steps the last programme took. */
  int pivots() {
    return pivots;
  }

  /** The point at which the last programme ended. */
  public double[] vertex() {
    return vertex.clone();
  }

  /**
   * The rows that explain the last answer: those that meet in the vertex and, if the set is empty,
   * one that contradicts them.
   */
  public int[] support() {
    int[] support = Arrays.copyOf(basis, unreachable < 0 ? n : n + 1);
    if (unreachable >= 0) {
      support[n] = unreachable;
    }
    return support;
  }

  /**
   * Multiples of the {@link #support} that add up to the target less its least value or, if the set
   * is empty, to a negative constant.
   */
  public double[] weights() {
    if (unreachable < 0) {
      return multipliers.clone();
    }
    double[] weights = new double[n + 1];
    Arrays.setAll(weights, k -> k == n ? 1 : -slopes[k]);
    return weights;
  }

  /** The value at the vertex is a quick test, but the vertex may lie too far out to be trusted. */
  private boolean isAbove(double[] target, double enough) {
    return value(target, vertex) > enough && leastOfRest(target) > enough;
  }

  /** Whether a row that no edge leads to is out of reach by more than rounding explains. */
  private boolean contradicts(int row) {
    unreachable = row;
    double scale = Arrays.stream(weights()).map(Math::abs).sum();
    boolean contradiction = leastOfRest(new double[n + 1]) > VIOLATION * scale;
    unreachable = contradiction ? row : -1;
    return contradiction;
  }

  /**
   * Takes the weighted support from a function, and gives the least of the rest on the cube. That
   * is a lower bound even if rounding has led the method astray.
   */
  private double leastOfRest(double[] function) {
    System.arraycopy(function, 0, rest, 0, n + 1);
    for (int k = 0; k < (unreachable < 0 ? n : n + 1); k++) {
      int row = k < n ? basis[k] : unreachable;
      double weight = unreachable < 0 ? multipliers[k] : k < n ? Math.max(0, -slopes[k]) : 1;
      for (int a = 0; a <= n && row >= 2 * n; a++) {
        rest[a] -= weight * rows[row][a];
      }
    }
    double least = rest[n];
    for (int a = 0; a < n; a++) {
      least -= Math.abs(rest[a]);
    }
    return least;
  }

  private void startAtCorner(double[] target) {
    unreachable = -1;
    settled = settled.length < size ? new boolean[rows.length] : settled;
    Arrays.fill(settled, 0, size, false);
    double scale = Double.MIN_NORMAL / TILT;
    for (int k = 0; k < n; k++) {
      scale = Math.max(scale, Math.abs(target[k]));
    }
    for (int k = 0; k < n; k++) {
      boolean rising = target[k] >= 0;
      basis[k] = 2 * k + (rising ? 0 : 1);
      settled[basis[k]] = true;
      multipliers[k] = Math.abs(target[k]) + TILT * scale * RoundedRows.generic(k);
      vertex[k] = rising ? -1 : 1;
      Arrays.fill(edges[k], 0);
      edges[k][k] = -vertex[k];
    }
  }

  private int firstViolated(int[] candidates) {
    for (int row : candidates) {
      if (row < size && !settled[row] && value(rows[row], vertex) < -VIOLATION) {
        return row;
      }
    }
    return -1;
  }

  /** The edge along which a row is reached at the least cost, or -1 if none leads to it. */
  private int leaving(double[] row) {
    int best = -1;
    for (int k = 0; k < n; k++) {
      slopes[k] = RoundedRows.dot(row, edges[k]);
      if (slopes[k] > LEAST_PIVOT
          && (best < 0 || multipliers[k] * slopes[best] < multipliers[best] * slopes[k])) {
        best = k;
      }
    }
    return best;
  }

  private void pivot(int entering, int leaving) {
    double[] edge = edges[leaving];
    double shortfall = -value(rows[entering], vertex);
    double weight = multipliers[leaving] / slopes[leaving];
    for (int a = 0; a < n; a++) {
      edge[a] /= slopes[leaving];
      vertex[a] += shortfall * edge[a];
    }
    for (int k = 0; k < n; k++) {
      if (k != leaving) {
        multipliers[k] = Math.max(0, multipliers[k] - weight * slopes[k]);
        for (int a = 0; a < n; a++) {
          edges[k][a] -= slopes[k] * edge[a];
        }
      }
    }
    multipliers[leaving] = weight;
    settled[basis[leaving]] = false;
    settled[entering] = true;
    basis[leaving] = entering;
  }

  private double value(double[] row, double[] point) {
    return RoundedRows.dot(row, point) + row[n];
  }
}
