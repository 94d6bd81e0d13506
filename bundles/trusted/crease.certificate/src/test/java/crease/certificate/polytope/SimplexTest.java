package crease.certificate.polytope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.certificate.FormatException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexTest {
  private final Random random = new Random(1);

  /**
   * The target is the first coordinate x, so all its multipliers but one start at 0. Two faces add
   * up to x &gt;= -0.5, and many more leave room at the point (-0.5, 0, 0, ...).
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 10})
  void findsTheLeastOfACoordinateAmongManyFaces(int n) {
    for (int trial = 0; trial < 50; trial++) {
      Simplex simplex = new Simplex(n);
      for (int k = 0; k < 200; k++) {
        double[] face = random.doubles(n + 1, -1, 1).toArray();
        face[0] = 0;
        face[n] = 0.01 + 0.1 * random.nextDouble();
        simplex.add(face);
      }
      double[] slant = random.doubles(n + 1, -1, 1).toArray();
      for (int sign : new int[] {-1, 1}) {
        double[] face = Arrays.stream(slant).map(entry -> sign * entry).toArray();
        face[0] = 1;
        face[n] = 0.5;
        simplex.add(face);
      }
      double[] x = new double[n + 1];
      x[0] = 1;
      assertThat(simplex.least(x)).isCloseTo(-0.5, within(1e-9));
    }
  }

  /** In a polygon, each pivot only halves the arc that holds the answer. */
  @Test
  void onlyALongProgrammeCostsWork() {
    assertThat(leastOnPolygon(4, new Work(0))).isCloseTo(-0.65, within(1e-9));
    assertThatThrownBy(() -> leastOnPolygon(4096, new Work(0))).isInstanceOf(FormatException.class);
  }

  /** The least of x + 0.3 y on a regular polygon whose sides are 1/2 from 0. */
  private static double leastOnPolygon(int sides, Work work) {
    Simplex simplex = new Simplex(2, work);
    for (int k = 0; k < sides; k++) {
      double angle = 2 * Math.PI * k / sides;
      simplex.add(new double[] {Math.cos(angle), Math.sin(angle), 0.5});
    }
    return simplex.least(new double[] {1, 0.3, 0});
  }
}
