package crease.exact.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Enclosures of the inverses of 3 by 3 matrices, against Cramer's rule in exact rationals. */
class InverseTest {
  private static final int SAMPLES = 200;
  private static final int N = 3;

  private final Random random = new Random(17);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-6, 0.1})
  void holdsTheInverseAtAnyCornerOfTheRanges(double width) {
    int enclosed = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Range[][] matrix = new Range[N][N];
      Rational[][] corner = new Rational[N][N];
      for (int a = 0; a < N; a++) {
        for (int b = 0; b < N; b++) {
          double low = random.nextGaussian();
          matrix[a][b] = new Range(low, low + width);
          corner[a][b] = Range.exactly(random.nextBoolean() ? low : low + width);
        }
      }
      enclosed += holdsUnlessRefused(matrix, corner) ? 1 : 0;
    }
    assertThat(enclosed).isGreaterThan(SAMPLES / 4);
  }

  /** The guess is 1, and the error 1/2 is the greatest that is allowed. */
  @Test
  void theBoundCanBeReached() {
    assertThat(Inverse.enclose(new Range[][] {{new Range(0.5, 1.5)}})[0][0].high()).isEqualTo(2);
  }

  @Test
  void rangesThatHoldASingularMatrixAreRefused() {
    Range[][] matrix = {{Range.ONE, Range.ONE}, {Range.ONE, new Range(1, 3)}};
    assertThatThrownBy(() -> Inverse.enclose(matrix)).isInstanceOf(ArithmeticException.class);
  }

  private static boolean holdsUnlessRefused(Range[][] matrix, Rational[][] member) {
    Range[][] inverse;
    try {
      inverse = Inverse.enclose(matrix);
    } catch (ArithmeticException nearlySingular) {
      return false;
    }
    Rational determinant = Rational.ZERO;
    for (int b = 0; b < N; b++) {
      determinant = determinant.plus(member[0][b].times(cofactor(member, 0, b)));
    }
    for (int a = 0; a < N; a++) {
      for (int b = 0; b < N; b++) {
        Interval entry = inverse[a][b].exact();
        assertThat(cofactor(member, b, a).over(determinant)).isBetween(entry.low(), entry.high());
      }
    }
    return true;
  }

  private static Rational cofactor(Rational[][] matrix, int row, int column) {
    Rational[] first = matrix[(row + 1) % N];
    Rational[] second = matrix[(row + 2) % N];
    int left = (column + 1) % N;
    int right = (column + 2) % N;
    return first[left].times(second[right]).minus(first[right].times(second[left]));
  }
}
