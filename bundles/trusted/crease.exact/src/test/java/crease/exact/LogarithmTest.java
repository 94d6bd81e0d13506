package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogarithmTest {
  /** The true values, cut off after nine digits. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 0.693147180",
    "1.999999999999, 1, 0.693147180",
    "3, 1, 1.09861228",
    "10, 7, 0.328940727",
    "1e300, 1, 690.775527",
    "2.718281828459045235360287, 1, 0.999999999",
    "1.0000000000000000000000000000000000000001, 1, 9.99999999e-41"
  })
  void roundsDown(String value, int divisor, BigDecimal expected) {
    assertThat(Logarithm.lowerBound(Rational.parse(value), divisor)).isEqualByComparingTo(expected);
  }
}
