package crease.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainEvaluatorTest {
  /** The points are quarters, so that many lie on borders. */
  @Test
  void parsedFormulasHaveTheValuesOfTheirTrees() {
    Random random = new Random(14);
    int defined = 0;
    int undefined = 0;
    for (int i = 0; i < 3000; i++) {
      double[] point = {random.nextInt(-12, 13) / 4.0, random.nextInt(-12, 13) / 4.0};
      RandomFormula.Maker maker = new RandomFormula.Maker(random, point[0], point[1]);
      RandomFormula formula = maker.formula(1 + i % 5);
      String story = formula.text() + " at " + point[0] + ", " + point[1];
      Optional<Term> fault = step("x' = " + formula.text() + "; y' = x", point);
      if (maker.overflowed()) {
        continue;
      }
      assertThat(fault.isPresent()).as(story).isEqualTo(Double.isNaN(formula.value()));
      if (fault.isEmpty()) {
        assertThat(point[0]).as(story).isCloseTo(formula.value(), within(0.0));
        defined++;
      } else {
        undefined++;
      }
    }
    assertThat(defined).isGreaterThan(2000);
    assertThat(undefined).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + sqrt(x - 1);                    sqrt(x - 1)
          2*log(x);                           log(x)
          abs(1/x);                           1/x
          x^-1;                               x^-1
          (x - 1)^0.5;                        (x - 1)^0.5
          mod(1, x);                          mod(1, x)
          if(x > 0, sqrt(x - 1), 2/x);        2/x
          if(log(x) > 0, 1, 2);               log(x)
          """)
  void anUndefinedStepNamesItsCauseAndLeavesThePoint(String formula, String cause) {
    double[] point = {5, 0};
    assertThat(step("w' = 1; x' = " + formula, point).map(Term::text)).contains(cause);
    assertThat(point).containsExactly(5, 0);
  }

  @Test
  void roundingNeverTakesARemainderToItsModulus() {
    assertThat(PlainEvaluator.mod(-1e-30, 1)).isEqualTo(Math.nextDown(1.0));
    assertThat(PlainEvaluator.mod(1e-30, -1)).isEqualTo(Math.nextUp(-1.0));
  }

  private static Optional<Term> step(String text, double[] point) {
    return new PlainEvaluator(Equations.parse(text), new double[0]).step(point);
  }
}
