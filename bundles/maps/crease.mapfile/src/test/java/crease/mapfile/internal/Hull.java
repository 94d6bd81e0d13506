package crease.mapfile.internal;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Rational;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Decides whether a map is a convex combination of others, by an exact simplex method. */
final class Hull {
  private Hull() {}

  static boolean holds(List<AffineMap> maps, AffineMap map) {
    int n = maps.size();
    List<Rational> target = entries(map);
    int m = target.size();
    // One row for each entry and one for the sum of the weights; the last is minus the total slack.
    Rational[][] table = new Rational[m + 1][n + 1];
    Arrays.fill(table[m], Rational.ZERO);
    for (int j = 0; j <= n; j++) {
      List<Rational> column = j < n ? entries(maps.get(j)) : target;
      for (int i = 0; i < m; i++) {
        table[i][j] = target.get(i).signum() < 0 ? column.get(i).negate() : column.get(i);
        table[m][j] = table[m][j].minus(table[i][j]);
      }
    }
    int[] basis = IntStream.range(n, n + m).toArray();
    while (true) {
      OptionalInt entering =
          IntStream.range(0, n).filter(j -> table[m][j].signum() < 0).findFirst();
      if (entering.isEmpty()) {
        return table[m][n].signum() == 0;
      }
      int j = entering.getAsInt();
      int row =
          IntStream.range(0, m)
              .filter(i -> table[i][j].signum() > 0)
              .boxed()
              .min(
                  Comparator.<Integer, Rational>comparing(i -> table[i][n].over(table[i][j]))
                      .thenComparing(i -> basis[i]))
              .orElseThrow();
      basis[row] = j;
      pivot(table, row, j);
    }
  }

  private static void pivot(Rational[][] table, int row, int column) {
    Rational[] old = table[row].clone();
    for (int i = 0; i < table.length; i++) {
      Rational factor = table[i][column];
      for (int k = 0; k < old.length; k++) {
        Rational top =
            i == row ? old[k] : table[i][k].times(old[column]).minus(factor.times(old[k]));
        table[i][k] = top.over(old[column]);
      }
    }
  }

  private static List<Rational> entries(AffineMap map) {
    Matrix m = map.linear();
    return List.of(m.a(), m.b(), m.c(), m.d(), map.shift().x(), map.shift().y(), Rational.ONE);
  }
}
