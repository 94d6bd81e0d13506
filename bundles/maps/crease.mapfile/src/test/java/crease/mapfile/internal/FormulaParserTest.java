package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFile;
import crease.model.Parameter;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaParserTest {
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

  @Test
  void answersAnyTextWithAFormulaOrOneLine() {
    Random random = new Random(2);
    List<String> words =
        List.of("x y a q 0 2 . e 1e999 + - * / ( ) <= > ^ , − \n \0 😀".split(" "));
    List<Parameter> parameters = List.of(Parameter.required("a", ""));
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + i % 7, 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining());
      try {
        accepted +=
            i % 2 == 0
                ? List.of(FormulaParser.formula(text, parameters)).size()
                : FormulaParser.inequalities(text, parameters).size();
      } catch (BadInputException e) {
        assertThat(e.getMessage()).doesNotContainPattern("\\p{Cc}");
      }
    }
    assertThat(accepted).isGreaterThan(300);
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
        "1 - a*x*x # not affine in x and y: with a=1, its value at (1, 0) is not midway between those at (0, 0) and (2, 0)",
        "x*y # its value at (1, 1) is not midway between those at (0, 0) and (2, 2)",
        "1/x # its value at (2, 0) is not midway between those at (1, 0) and (3, 0)",
        "1/(1/x) # not affine",
        "B*x # unknown name 'B': did you mean b?",
        "abs(x) # write abs, min or max as pieces",
        "2x # unexpected 'x' at character 2; expected an operator before it",
        "a^2 # write a power as a product",
        "1,5*x # write a decimal with a point",
        "(x + 1 # it ends too soon; expected an operator or )",
        "x <= 1 # unexpected '<='",
        "x/(a - a) # division by zero: '(a - a)' is always 0",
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
  void refusesWhatIsTooLongTooDeepOrTooBroad() {
    assertThatThrownBy(() -> Texts.rule("x+".repeat(500) + "x", "0"))
        .hasMessageContaining("1000 characters");
    assertThatThrownBy(() -> Texts.rule("(".repeat(51) + "x" + ")".repeat(51), "0"))
        .hasMessageContaining("50 nested");
    assertThatThrownBy(() -> Texts.rule("(1+a+b+c)*".repeat(7) + "x", "0"))
        .hasMessageContaining("100 terms");
  }
}
