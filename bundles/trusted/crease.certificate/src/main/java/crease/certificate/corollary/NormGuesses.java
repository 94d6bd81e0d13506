package crease.certificate.corollary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Suggests a norm for each cell, in floating point. A referee may skip this file: a fault in it can
 * only weaken the bound.
 *
 * <p>The unit ball of a cell is an ellipsoid. Its shape is the mean of those that the edges carry
 * there, so it is long where vectors have grown. Its size then evens out the growth along paths.
 */
final class NormGuesses {
  private static final int SHAPING_ROUNDS = 24;

  /**
   * Sizes come from paths of this length, which most short periods divide, unless edges are many.
   */
  private static final int LONGEST_PATH = 840;

  private static final int SIZING_WORK = 500_000;

  /** The logarithm of the most by which two sizes differ. */
  private static final double WIDEST = 200;

  /** An edge, and the logarithm of the most that it stretches the shapes' norms. */
  private record Edge(int from, int to, double growth) {}

  private NormGuesses() {}

  /**
   * A norm for each cell.
   *
   * @param roundness in each round a shape, whose squared axes add up to 1, gains this much of a
   *     ball
   */
  static List<CellNorm> of(Cocycle cocycle, double roundness) {
    double[][][] axes =
        Arrays.stream(shapes(cocycle, roundness)).map(NormGuesses::root).toArray(double[][][]::new);
    double[] heights =
        heights(edges(cocycle, Arrays.stream(axes).map(CellNorm::new).toList()), axes.length);
    List<CellNorm> norms = new ArrayList<>();
    for (int cell = 0; cell < axes.length; cell++) {
      scale(axes[cell], StrictMath.exp(-Math.min(WIDEST, heights[cell])));
      norms.add(new CellNorm(axes[cell]));
    }
    return norms;
  }

  /** For each cell, the matrix L L^T of its ellipsoid. */
  private static double[][][] shapes(Cocycle cocycle, double roundness) {
    int[] live = cocycle.graph().cells();
    int n = cocycle.matrices(live[0]).get(0).size();
    double[][][] shapes = new double[cocycle.graph().size()][n][n];
    Arrays.stream(shapes).forEach(shape -> addBall(shape, roundness));
    for (int round = 0; round < SHAPING_ROUNDS; round++) {
      double[][][] arrived = new double[shapes.length][n][n];
      for (int cell : live) {
        double[][] image = image(cocycle.matrices(cell), shapes[cell]);
        cocycle.graph().next(cell).forEach(end -> addShape(arrived[end], image));
      }
      for (int cell : live) {
        // Half of the old shape stays, so that an ellipse which the map turns comes to rest.
        double[][] mean = new double[n][n];
        addShape(mean, shapes[cell]);
        addShape(mean, arrived[cell]);
        scale(mean, 0.5);
        addBall(mean, roundness);
        shapes[cell] = mean;
      }
    }
    return shapes;
  }

  /** A S A^T, for a derivative A in the middle of some. */
  private static double[][] image(List<RangeMatrix> derivatives, double[][] shape) {
    int n = shape.length;
    RangeMatrix first = derivatives.get(0);
    RangeMatrix last = derivatives.get(derivatives.size() - 1);
    double[][] half = new double[n][n];
    double[][] image = new double[n][n];
    double[][] middle = new double[n][n];
    for (int k = 0; k < n * n; k++) {
      middle[k / n][k % n] = first.middle(k / n, k % n) + last.middle(k / n, k % n);
    }
    addProduct(half, middle, shape);
    addProduct(image, middle, half);
    return image;
  }

  /** Adds the product of one matrix and the transpose of another. */
  private static void addProduct(double[][] sum, double[][] left, double[][] right) {
    for (int a = 0; a < sum.length; a++) {
      for (int b = 0; b < sum.length; b++) {
        for (int k = 0; k < sum.length; k++) {
          sum[a][b] += left[a][k] * right[b][k];
        }
      }
    }
  }

  /** Adds a shape, scaled to the trace 1 unless it is 0. */
  private static void addShape(double[][] sum, double[][] shape) {
    double trace = Double.MIN_NORMAL;
    for (int a = 0; a < sum.length; a++) {
      trace += shape[a][a];
    }
    for (int a = 0; a < sum.length; a++) {
      for (int b = 0; b < sum.length; b++) {
        sum[a][b] += shape[a][b] / trace;
      }
    }
  }

  private static void addBall(double[][] shape, double share) {
    for (int a = 0; a < shape.length; a++) {
      shape[a][a] += share;
    }
  }

  private static void scale(double[][] matrix, double factor) {
    for (double[] row : matrix) {
      Arrays.setAll(row, b -> row[b] * factor);
    }
  }

  /** The lower triangular L with L L^T = S (Cholesky). */
  private static double[][] root(double[][] shape) {
    double[][] lower = new double[shape.length][shape.length];
    for (int a = 0; a < shape.length; a++) {
      for (int b = 0; b <= a; b++) {
        double rest = shape[a][b];
        for (int k = 0; k < b; k++) {
          rest -= lower[a][k] * lower[b][k];
        }
        lower[a][b] = a == b ? Math.sqrt(rest) : rest / lower[b][b];
      }
    }
    return lower;
  }

  private static List<Edge> edges(Cocycle cocycle, List<CellNorm> norms) {
    List<Edge> edges = new ArrayList<>();
    for (int from : cocycle.graph().cells()) {
      for (int to : cocycle.graph().next(from)) {
        double most = Double.MIN_NORMAL;
        for (RangeMatrix derivative : cocycle.matrices(from)) {
          most = Math.max(most, norms.get(from).carry(derivative, norms.get(to)).norm());
        }
        edges.add(new Edge(from, to, StrictMath.log(most)));
      }
    }
    return edges;
  }

  /**
   * For each cell, the most by which a path from it outgrows the fastest long path. With norms
   * multiplied by the exponentials of these, no edge grows faster than that path does on average.
   */
  private static double[] heights(List<Edge> edges, int cells) {
    int length = Math.max(2, Math.min(LONGEST_PATH, SIZING_WORK / edges.size()));
    double mean = fastestMean(edges, cells, length);
    double[] heights = new double[cells];
    double[] grown = new double[cells];
    for (int step = 1; step < length; step++) {
      grown = oneStepLonger(edges, grown, mean);
      for (int cell = 0; cell < cells; cell++) {
        heights[cell] = Math.max(heights[cell], grown[cell]);
      }
    }
    return heights;
  }

  /** The most that a step gains on average, once paths have had time to find the fastest cycle. */
  private static double fastestMean(List<Edge> edges, int cells, int length) {
    double[] grown = new double[cells];
    double[] halfway = grown;
    for (int step = 1; step <= 2 * length; step++) {
      grown = oneStepLonger(edges, grown, 0);
      halfway = step == length ? grown : halfway;
    }
    double most = Double.NEGATIVE_INFINITY;
    for (Edge edge : edges) {
      most = Math.max(most, grown[edge.from] - halfway[edge.from]);
    }
    return most / length;
  }

  /** The most growth of a path from each cell, less a toll for each step. */
  private static double[] oneStepLonger(List<Edge> edges, double[] grown, double toll) {
    double[] longer = new double[grown.length];
    Arrays.fill(longer, Double.NEGATIVE_INFINITY);
    for (Edge edge : edges) {
      longer[edge.from] = Math.max(longer[edge.from], edge.growth - toll + grown[edge.to]);
    }
    return longer;
  }
}
