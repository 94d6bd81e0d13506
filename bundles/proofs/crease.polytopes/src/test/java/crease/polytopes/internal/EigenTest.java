package crease.polytopes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 16})
  void agreesWithTheLibraryAndRebuildsTheMatrix(int n) {
    Random random = new Random(n);
    for (int trial = 0; trial < 20; trial++) {
      double[][] square = new double[n][];
      Arrays.setAll(square, row -> random.doubles(n, -1, 1).toArray());
      double[][] symmetric = Matrices.symmetrised(square);
      Eigen eigen = Eigen.of(symmetric);

      double[] expected =
          new EigenDecomposition(new Array2DRowRealMatrix(symmetric)).getRealEigenvalues();
      assertThat(eigen.values()).containsExactly(expected, within(1e-12));
      assertThat(Matrices.largest(Matrices.plus(eigen.with(value -> value), -1, symmetric)))
          .isLessThan(1e-12);
      assertThat(Matrices.exceeds(symmetric, expected[n - 1] - 1e-9, Matrices.identity(n)))
          .isTrue();
      assertThat(Matrices.exceeds(symmetric, expected[n - 1] + 1e-9, Matrices.identity(n)))
          .isFalse();
    }
  }
}
