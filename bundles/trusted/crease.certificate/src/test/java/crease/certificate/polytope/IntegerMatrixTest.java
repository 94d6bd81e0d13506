package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.row;
import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Adding one row to another keeps the determinant, and doing so to columns too keeps the inertia.
 */
class IntegerMatrixTest {
  private final Random random = new Random(2);

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "0 1; 1 0, 1, -1",
    "0 1; 1 -2, 1, -1",
    "0 0; 0 3, 1, 0",
    "1 1; 1 1, 1, 0",
    "0 0 1; 0 0 0; 1 0 0, 1, 0",
    "0 1 1; 1 0 1; 1 1 0, 1, 2",
    "1 1 0; 1 1 1; 0 1 1, 2, -1",
    "-1 1 0; 1 -1 0; 0 0 1, 1, 0"
  })
  void pivotsMayBeZero(String rows, int positive, int determinant) {
    List<List<String>> entries =
        Stream.of(rows.split("; ", -1)).map(row -> List.of(row.split(" ", -1))).toList();
    IntegerMatrix matrix =
        IntegerMatrix.of(entries.size(), (a, b) -> new BigInteger(entries.get(a).get(b)));
    assertThat(matrix.positiveDirections()).isEqualTo(positive);
    assertThat(matrix.determinant()).isEqualTo(determinant);
  }

  @Test
  void aCongruenceKeepsWhatADiagonalMatrixShows() {
    for (int trial = 0; trial < 1000; trial++) {
      int n = 1 + trial % 6;
      int[] diagonal = random.ints(n, -1, 3).toArray();
      long[][] m = new long[n][n];
      IntStream.range(0, n).forEach(a -> m[a][a] = diagonal[a]);
      for (int step = 0; step < 2 * n; step++) {
        addRowAndColumn(m, random.nextInt(n), random.nextInt(n), random.nextBoolean() ? 1 : -1);
      }
      IntegerMatrix matrix = IntegerMatrix.of(n, (a, b) -> BigInteger.valueOf(m[a][b]));
      assertThat(matrix.positiveDirections())
          .isEqualTo(IntStream.of(diagonal).filter(d -> d > 0).count());
      assertThat(matrix.determinant()).isEqualTo(IntStream.of(diagonal).reduce(1, (a, b) -> a * b));
    }
  }

  @Test
  void aCycleOfRowsHasItsSign() {
    for (int n = 1; n <= 6; n++) {
      int size = n;
      IntegerMatrix cycle =
          IntegerMatrix.of(n, (a, b) -> BigInteger.valueOf(b == (a + 1) % size ? 1 : 0));
      assertThat(cycle.determinant()).isEqualTo(n % 2 == 0 ? -1 : 1);
    }
  }

  private static void addRowAndColumn(long[][] m, int from, int to, int sign) {
    if (from != to) {
      IntStream.range(0, m.length).forEach(b -> m[to][b] += sign * m[from][b]);
      IntStream.range(0, m.length).forEach(a -> m[a][to] += sign * m[a][from]);
    }
  }
}
