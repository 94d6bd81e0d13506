package crease.certificate.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RoundedRowsTest {
  private static final double LIMIT = -1e-13;

  /** Every other trial has tenths for entries, which tie or differ only by rounding. */
  @Test
  void theLowestRowIsThatOfThePlainLoop() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      int n = 1 + random.nextInt(8);
      boolean tenths = trial % 2 == 0;
      double[] point = numbers(random, n, tenths);
      double[][] rows = new double[2 * n + random.nextInt(12)][];
      boolean[] skipped = new boolean[rows.length];
      int lowest = -1;
      double least = LIMIT;
      for (int i = 0; i < rows.length; i++) {
        rows[i] = i < 2 * n ? RoundedRows.faceOfCube(n, i) : numbers(random, n + 1, tenths);
        skipped[i] = random.nextInt(4) == 0;
        double sum = 0;
        for (int a = 0; a < n; a++) {
          sum += rows[i][a] * point[a];
        }
        assertThat(RoundedRows.dot(rows[i], point) + 0.0).isEqualTo(sum);
        if (sum + rows[i][n] < least && !skipped[i]) {
          least = sum + rows[i][n];
          lowest = i;
        }
      }
      assertThat(RoundedRows.lowest(rows, rows.length, skipped, point, LIMIT)).isEqualTo(lowest);
    }
  }

  private static double[] numbers(Random random, int count, boolean tenths) {
    return random.doubles(count, -1.5, 1.5).map(x -> tenths ? Math.rint(10 * x) / 10 : x).toArray();
  }
}
