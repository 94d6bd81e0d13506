package crease.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.exact.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = 1 - a*abs(x) + y; y' = b*x",
        "x[n+1] = 1 - a*|x[n]| + y[n]\ny[n+1] = b*x[n]",
        "x_{n+1} = 1 - a*abs(x_n) + y_n; y_{n+1} = b*x_{n}",
        "x_{k + 1} = 1 - a*abs(x_k) + y; y[k+1] = b*x",
        "\uFEFF# Lozi\r\n\r\nx' = 1 - a*abs(x) + y # the fold; not a statement\r\n\ty'=b*x;;",
        "x′ = 1 − a·|x| + y;\u00A0y’ = b×x",
        "x' = fold + y; y' = b*x; fold = 1 - a*size; size = abs(x)",
        "left = x <= 0; x' = 1 + if(left, a, -a)*x + y; y' = b*x"
      })
  void theLoziMapMayBeWrittenInManyWays(String text) {
    Equations lozi = Equations.parse(text);
    assertThat(lozi.variables()).containsExactly("x", "y");
    assertThat(lozi.parameters()).containsExactlyInAnyOrder("a", "b");
    double[] values =
        lozi.parameters().stream().mapToDouble(p -> p.equals("a") ? 1.5 : 0.5).toArray();
    double[] point = {-2, 3};
    assertThat(new PlainEvaluator(lozi, values).step(point)).isEmpty();
    assertThat(point).containsExactly(1, -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + 2*x;                       7
          10 - x - 2;                    5
          12/x/2;                        2
          -x^2;                          -9
          (-x)^2;                        9
          2^x^2;                         512
          2**-x;                         0.125
          - -x + +1;                     4
          1.5e1 + .5 + 2. + 1E-1*0*x;    17.5
          ||x - 5| - 4|;                 2
          x + 4 mod 5;                   2
          x + 4 (mod 5);                 2
          x + 9 mod 2*4;                 4
          x + 4 % 3;                     4
          2*x % 4;                       2
          mod(-x, 2);                    1
          mod(x, 3);                     0
          mod(x, -2);                    -1
          floor(-x/2);                   -2
          floor(x);                      3
          sign(x - 3) + 2*sign(-x);      -2
          min(x, 5, 2) + max(x, 5, 2);   7
          relu(x) + relu(-x);            3
          if(x < 3, 1, 0);               0
          if(x <= 3, 1, 0);              1
          if(x > 3, 1, 0);               0
          if(x ≥ 3, 1, 0);               1
          if(1 < x < 2, 1, 0);           0
          if(4 > x >= 3, 1, 0);          1
          if(x > 2 or x > 5 and x < 0, 1, 0);   1
          if(not x > 2 and x > 5, 1, 0); 0
          if(not (x > 2 and x > 5), 1, 0);      1
          if(x > 0, x, log(-x));         3
          if(x < 0 and 1/(x - 3) > 0, 1, 2);    2
          (x - 3)^0;                     1
          sqrt(x + 1);                   2
          exp(2*ln(x)) + log(1);         9
          sin(pi/6) + cos(π/x);          1
          tan(pi/4)*atan(1)*4/pi;        1
          tanh(log(x));                  0.8
          """)
  void aFormulaHasItsValueAtThree(String formula, double expected) {
    double[] point = {3};
    assertThat(new PlainEvaluator(Equations.parse("x' = " + formula), new double[0]).step(point))
        .isEmpty();
    assertThat(point[0]).isCloseTo(expected, within(1e-14));
  }

  @Test
  void aNextValueMayBeUsedInAnotherStatement() {
    double[] point = {1, 2};
    new PlainEvaluator(Equations.parse("q' = q + p'; p' = p + 10*q"), new double[0]).step(point);
    assertThat(point).containsExactly(13, 12);
  }

  @Test
  void presetsAreExactOrEnclosed() {
    Equations map = Equations.parse("a = 0.1 + 1/3; x' = c*x + a + t + z; t = pi / 3; z = 2*a");
    assertThat(map.parameters()).containsExactly("a", "c", "t");
    assertThat(map.preset("a").orElseThrow().enclosure())
        .isEqualTo(Interval.of(Rational.of(13, 30)));
    assertThat(map.preset("c")).isEmpty();
    Constant t = map.preset("t").orElseThrow();
    assertThat(t.text()).isEqualTo("pi/3");
    Rational near = Rational.parse("1.04719755119659774615421446109316762806572");
    assertThat(t.enclosure().low()).isLessThan(near);
    assertThat(t.enclosure().high()).isGreaterThan(near);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cos(t)*x + exp(a)/sqrt(b);  true;  false
          max(|x|, a*x)/b;            true;  false
          mod(2*x, m);                true;  true
          sign(x)*x;                  true;  true
          if(a < 1, x, -x);           true;  false
          if(x*x < 1, x, 0);          false; true
          x*x;                        false; false
          1/x;                        false; false
          mod(1, x);                  false; true
          sin(x);                     false; false
          """)
  void theKindOfMapIsReadFromItsText(String formula, boolean linear, boolean jumps) {
    Equations map = Equations.parse("x' = " + formula);
    assertThat(map.isPiecewiseLinear()).isEqualTo(linear);
    assertThat(map.mayJump()).isEqualTo(jumps);
  }
}
