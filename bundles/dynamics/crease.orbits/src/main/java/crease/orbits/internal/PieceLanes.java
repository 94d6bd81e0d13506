package crease.orbits.internal;

import crease.orbits.RoundedMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lanes of any maps with a few pieces. Every piece is applied at every step, with the weight 1 if
 * it is the first to hold the point, and 0 if not. If rounding leaves a point in no piece, its
 * tangent vector becomes zero, and the orbit is then removed from its lane.
 */
final class PieceLanes extends SimdLanes {
  /** With more pieces, it is quicker to look for the one that applies. */
  private static final int MOST_PIECES = 8;

  private static final double TINY = 0x1p-1000;

  /**
   * Within this distance of a border, an orbit may have been given the wrong piece. It is far above
   * TINY, so that occasional checks catch an orbit that converges to a border.
   */
  private static final double DOUBTFUL = 0x1p-500;

  // By piece, by place in RoundedMap's formula or sides, and by lane.
  private final double[][][] formulas;
  private final double[][][] sides;

  private final double[][] visits;
  private final double[][] next = rows(4);
  private final double[] unclaimed = row();
  private final double[] weight = row();

  /**
   * Takes maps of one {@link #shape}. Six rows are scratch; a piece has seven, and three a side.
   */
  PieceLanes(List<RoundedMap> maps) {
    super(maps.size(), 6 + shape(maps.get(0)).stream().mapToInt(n -> 7 + 3 * n).sum());
    int pieces = maps.get(0).pieces();
    formulas = new double[pieces][][];
    sides = new double[pieces][][];
    visits = rows(pieces);
    for (int k = 0; k < pieces; k++) {
      int piece = k;
      formulas[k] = transpose(maps.stream().map(map -> map.formula(piece)).toList());
      sides[k] = transpose(maps.stream().map(map -> map.sides(piece)).toList());
    }
  }

  static boolean suits(RoundedMap map) {
    return map.pieces() <= MOST_PIECES;
  }

  /** How many sides each piece has. */
  static List<Integer> shape(RoundedMap map) {
    return IntStream.range(0, map.pieces()).mapToObj(k -> map.sides(k).length / 3).toList();
  }

  @Override
  void advance(int steps) {
    for (int n = 0; n < steps; n++) {
      Arrays.fill(unclaimed, 1);
      for (double[] row : next) {
        Arrays.fill(row, 0);
      }
      for (int piece = 0; piece < formulas.length; piece++) {
        apply(formulas[piece], sides[piece], visits[piece]);
      }
      x = exchange(0, x);
      y = exchange(1, y);
      u = exchange(2, u);
      v = exchange(3, v);
    }
  }

  @Override
  void collectVisits(int lane, long steps, double[] collected) {
    for (int piece = 0; piece < visits.length; piece++) {
      collected[piece] = visits[piece][lane];
      visits[piece][lane] = 0;
    }
  }

  @Override
  boolean isDoubtful(int lane) {
    for (double[][] s : sides) {
      for (int j = 0; j < s.length; j += 3) {
        if (Math.abs(s[j][lane] * x[lane] + s[j + 1][lane] * y[lane] + s[j + 2][lane]) < DOUBTFUL) {
          return true;
        }
      }
    }
    return false;
  }

  private void apply(double[][] f, double[][] s, double[] visited) {
    System.arraycopy(unclaimed, 0, weight, 0, count);
    for (int j = 0; j < s.length; j += 3) {
      confine(count, weight, x, y, s[j], s[j + 1], s[j + 2]);
    }
    claim(count, weight, unclaimed, visited);
    addAffine(count, next[0], weight, x, y, f[0], f[1], f[4]);
    addAffine(count, next[1], weight, x, y, f[2], f[3], f[5]);
    addLinear(count, next[2], weight, u, v, f[0], f[1]);
    addLinear(count, next[3], weight, u, v, f[2], f[3]);
  }

  private double[] exchange(int index, double[] old) {
    double[] fresh = next[index];
    next[index] = old;
    return fresh;
  }

  private double[][] rows(int many) {
    return Stream.generate(this::row).limit(many).toArray(double[][]::new);
  }

  private double[][] transpose(List<double[]> byLane) {
    double[][] rows = rows(byLane.get(0).length);
    for (int lane = 0; lane < count; lane++) {
      for (int j = 0; j < rows.length; j++) {
        rows[j][lane] = byLane.get(lane)[j];
      }
    }
    return rows;
  }

  private static void confine(
      int count, double[] weight, double[] x, double[] y, double[] a, double[] b, double[] c) {
    for (int i = 0; i < count; i++) {
      double depth = a[i] * x[i] + b[i] * y[i] + c[i];
      double q = TINY - (Math.abs(depth) - depth);
      weight[i] *= (q + Math.abs(q)) * (0.5 / TINY);
    }
  }

  private static void claim(int count, double[] weight, double[] unclaimed, double[] visited) {
    for (int i = 0; i < count; i++) {
      double w = weight[i];
      unclaimed[i] -= w;
      visited[i] += w;
    }
  }

  private static void addAffine(
      int count,
      double[] sum,
      double[] w,
      double[] x,
      double[] y,
      double[] a,
      double[] b,
      double[] c) {
    for (int i = 0; i < count; i++) {
      sum[i] += w[i] * (a[i] * x[i] + b[i] * y[i] + c[i]);
    }
  }

  private static void addLinear(
      int count, double[] sum, double[] w, double[] u, double[] v, double[] a, double[] b) {
    for (int i = 0; i < count; i++) {
      sum[i] += w[i] * (a[i] * u[i] + b[i] * v[i]);
    }
  }
}
