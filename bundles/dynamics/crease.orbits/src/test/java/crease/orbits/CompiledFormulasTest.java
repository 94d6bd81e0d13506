package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.model.formula.Equations;
import crease.model.formula.PlainEvaluator;
import crease.orbits.internal.Evaluator;
import crease.orbits.internal.FormulaMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompiledFormulasTest {
  @Test
  void agreeWithThePlainEvaluatorToTheLastBit() {
    RandomFormulas random = new RandomFormulas(14);
    int undefined = 0;
    for (int trial = 0; trial < 150; trial++) {
      String text = "x' = " + random.formula(5) + "; y' = " + random.formula(4) + " + a";
      Equations equations = Equations.parse(text);
      double[] a = {random.number()};
      Evaluator compiled = new FormulaMap(equations, a).evaluator();
      PlainEvaluator plain = new PlainEvaluator(equations, a);
      for (int k = 0; k < 20; k++) {
        double[] point = {random.number(), random.number()};
        double[] image = new double[2];
        double[] linearised = new double[6];
        compiled.image(point, image);
        compiled.linearise(point, linearised);
        undefined += plain.step(point).isPresent() ? 1 : 0;
        double[] expected = equations.next().stream().mapToDouble(plain::value).toArray();
        assertThat(new double[] {image[0], image[1], linearised[0], linearised[1]})
            .as(text)
            .isEqualTo(new double[] {expected[0], expected[1], expected[0], expected[1]});
      }
    }
    assertThat(undefined).isBetween(100, 2000);
  }

  /** Each formula beside its derivatives by x and by y. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y - x/y ; y - 1/y ; x + x/y^2",
        "-x^3 + y^(-2) ; -3*x*x ; -2/(y*y*y)",
        "x^y ; y*x^(y - 1) ; x^y*log(x)",
        "sqrt(x*y) ; sqrt(y/x)/2 ; sqrt(x/y)/2",
        "exp(2*x)*log(y) ; 2*exp(2*x)*log(y) ; exp(2*x)/y",
        "sin(x*y) + cos(y) ; y*cos(x*y) ; x*cos(x*y) - sin(y)",
        "tan(x) + atan(2*y) ; 1/cos(x)^2 ; 2/(1 + 4*y^2)",
        "tanh(x - y) ; 1 - tanh(x - y)^2 ; tanh(x - y)^2 - 1",
        "abs(x - y) + sign(x) + floor(y) ; -1 ; 1",
        "min(x, y) + 3*max(x, y) ; 1 ; 3",
        "mod(5*x, y) ; 5 ; -2",
        "if(x < y, x^2, sqrt(x - y)) ; 2*x ; 0",
        "sqrt(max(0, x - y)) + y ; 0 ; 1",
        "abs(x - 0.7) + 3*min(y, 1.3) ; -1 ; 3"
      })
  void haveTheDerivativesOfCalculus(String row) {
    String[] parts = row.split(";", -1);
    double[] jacobian = new double[4];
    double[] expected = {0.7, 1.3};
    Maps.written("x' = " + parts[0] + "; y' = x").stepper().step(expected.clone(), jacobian);
    Equations derivatives = Equations.parse("x' = " + parts[1] + "; y' = " + parts[2]);
    assertThat(new PlainEvaluator(derivatives, new double[0]).step(expected)).isEmpty();

    assertThat(jacobian)
        .containsExactly(new double[] {expected[0], expected[1], 1, 0}, within(1e-14));
  }

  /** Each layer turns 16 variables in pairs, and the last ones turn them back. */
  @Test
  void mayBeFarLongerThanAMethod() {
    StringBuilder text = new StringBuilder();
    int layers = 8;
    for (int layer = 0; layer < layers; layer++) {
      int bit = 1 << Math.min(layer, layers - 1 - layer);
      for (int i = 0; i < 16; i++) {
        String sign = ((i & bit) == 0) == (layer < layers / 2) ? "+" : "-";
        String name = layer == layers - 1 ? "a" + i + "'" : (char) ('b' + layer) + "" + i;
        char last = (char) ('a' + layer);
        text.append("%s = 0.6*%s%s %s 0.8*%s%s\n".formatted(name, last, i, sign, last, i ^ bit));
      }
    }
    double[] start = IntStream.range(0, 16).asDoubleStream().toArray();
    double[] point = start.clone();
    double[] jacobian = new double[256];

    Maps.written(text.toString()).stepper().step(point, jacobian);

    assertThat(point).containsExactly(start, within(1e-12));
    double[] identity = IntStream.range(0, 256).mapToDouble(k -> k % 17 == 0 ? 1 : 0).toArray();
    assertThat(jacobian).containsExactly(identity, within(1e-12));
  }
}
