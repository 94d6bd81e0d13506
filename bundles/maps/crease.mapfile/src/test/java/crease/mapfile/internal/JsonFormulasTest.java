package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFile;
import crease.model.ParameterBox;
import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormulasTest {
  @Test
  void agreesWithStepByStepEvaluation() {
    Random random = new Random(1);
    int values = 0;
    int poles = 0;
    for (int i = 0; i < 1000; i++) {
      RandomFormula formula = RandomFormula.affine(random, 1 + i % 4);
      String words =
          "a=%d/2 b=%d/3 c=%d"
              .formatted(random.nextInt(9) - 4, random.nextInt(9) - 4, random.nextInt(5));
      Point point = Point.of(random.nextInt(99) - 49, random.nextInt(99) - 49, 7);
      ParameterBox parameters = Texts.box(Texts.rule("x", "y"), words);
      Supplier<Point> image = () -> Texts.rule(formula.text(), "x").at(parameters).apply(point);
      Optional<Rational> expected = formula.valueAt(parameters, point);
      if (expected.isPresent()) {
        assertThat(image.get()).as(formula.text()).isEqualTo(Point.of(expected.get(), point.x()));
        values++;
      } else {
        assertThatThrownBy(image::get, formula.text()).hasMessageContaining("division by zero");
        poles++;
      }
    }
    assertThat(values).isGreaterThan(800);
    assertThat(poles).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({
    "8 - 3 - 2, 3",
    "8/4/2, 1",
    "1 + 2*3, 7",
    "-x*-b, 10",
    "0.1 + 0.2, 0.3",
    ".5e1 + 2., 7",
    "x*x - x*x + y, 7",
    "abs(b - x)^1 + 2^b, 7",
    "−b × x – 1e−1, -10.1",
    "x\u00a0+\u202fy, 12"
  })
  void readsArithmeticExactly(String text, String value) {
    MapFile family = Texts.rule(text, "0");
    assertThat(family.at(Texts.box(family, "")).apply(Point.of(5, 7)).x())
        .isEqualTo(Rational.parse(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "B*x # unknown name 'B': did you mean b?",
        "2x # a * is missing; write 2*x",
        "1,5*x # write a decimal with a point",
        "(x + 1 # it ends too soon; expected an operator, or a closing )",
        "x <= 1 # a condition is not a number",
        "x/(a - a) # division by zero: 'a - a' is always 0",
        "1e301 # the exponent must lie between",
        "1e300*1e300*1e300*1e300 # limit of 1000 digits",
        "a*a*a*a*a*a*a*a*a*a*a*a*a # limit of 12 variables in one product"
      })
  void namesThePieceAndTheFault(String text, String message) {
    assertThatThrownBy(() -> Texts.rule(text, "0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.json: piece 'A', x' = '" + text + "': ")
        .hasMessageContaining(message);
  }

  @Test
  void aParameterMayHaveTheNameOfAFunctionOrOfPi() {
    MapFile family =
        Texts.parse(
            "{'parameters': {'pi': 3, 'mod': 2, 'not': 5}, 'pieces': [{'x': 'pi*x + mod', 'y': 'not'}]}");

    assertThat(family.at(Texts.box(family, "")).apply(Point.of(1, 0))).isEqualTo(Point.of(5, 5));
  }

  @Test
  void curvedPiecesAreFollowedAsWrittenAndAGapHasNoValue() {
    MapFile family =
        Texts.parse(
            "{'pieces': [{'where': 'x^2 + y^2 < 1', 'x': 'x*y', 'y': 1}, {'where': 'x >= 1', 'x': 0, 'y': 7}]}");
    PlainEvaluator map = new PlainEvaluator(family.equations().orElseThrow(), new double[0]);
    double[] point = {0.5, 0.5};

    assertThat(map.step(point)).isEmpty();
    assertThat(point).containsExactly(0.25, 1);
    assertThat(map.step(point).map(Term::text)).contains("no piece holds the point");
  }

  @Test
  void piecesAreClosedInAFileThatIsNotPlainToo() {
    MapFile family =
        Texts.parse(
            "{'pieces': [{'where': 'x < 0', 'x': '2^2*x', 'y': 0}, {'where': 'x > 0', 'x': 1, 'y': 0}]}");

    assertThat(Texts.enclose(family, "").parts()).hasSize(2);
  }

  @Test
  void aPlainFileMayHaveMoreTermsThanOneTextOfFormulas() {
    String pieces =
        IntStream.range(0, 24)
            .mapToObj(
                k ->
                    "{'where': ['%s', '%s'], 'x': 'x%s', 'y': 0}"
                        .formatted(
                            k == 0 ? "0 <= 1" : "x >= " + k,
                            k == 23 ? "0 <= 1" : "x <= " + (k + 1),
                            ("+" + k).repeat(300)))
            .collect(Collectors.joining(","));
    MapFile family = Texts.parse("{'pieces': [" + pieces + "]}");

    assertThat(family.at(Texts.box(family, "")).apply(Point.of(30, 0)))
        .isEqualTo(Point.of(6930, 0));
  }

  @Test
  void refusesWhatIsTooLongTooDeepOrTooBroad() {
    assertThatThrownBy(() -> Texts.rule("x+".repeat(500) + "x", "0"))
        .hasMessageContaining("1000 characters");
    assertThatThrownBy(() -> Texts.rule("(".repeat(101) + "x" + ")".repeat(101), "0"))
        .hasMessageContaining("100 nested");
    assertThatThrownBy(() -> Texts.rule("(1+a+b+c)*".repeat(7) + "x", "0"))
        .hasMessageContaining("100 terms");
  }
}
