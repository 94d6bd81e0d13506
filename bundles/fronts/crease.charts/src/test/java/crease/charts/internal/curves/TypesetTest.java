package crease.charts.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*a + b = 4         | $2a + b = 4$
          a*sqrt(2) = b - 2   | $a√2 = b − 2$
          tauL**2 = 2*pi      | $τ_{L}^{2} = 2π$
          y = 1/2*x           | $y = 1/2·x$
          y = 2*3 + x^-1.5*k  | $y = 2·3 + x^{−1.5}·k$
          y = x^2^k           | $y = x\\^2^{k}$
          """)
  void anEquationKeepsItsMeaning(String typed, String markup) {
    assertThat(Typeset.formula(typed)).isEqualTo(markup);
  }
}
