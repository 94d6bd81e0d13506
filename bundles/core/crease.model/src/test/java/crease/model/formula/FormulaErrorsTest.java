package crease.model.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaErrorsTest {
  /** In each text, a dollar stands before the place that is to be marked. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 2$x                        @ a * is missing; write 2*x
          x' = 2$(x + 1)                  @ write 2*(...)
          x' = 1$·7*x                     @ write 1.7 or 1*7
          x' = a $x                       @ write a*x
          x' = $a(1 - x)                  @ for a product write a*(...)
          x' = 2$|x|                      @ for a product write *|...|
          x' = $sine(x)                   @ unknown function 'sine'; did you mean si
          x' = $Abs(x)                    @ did you mean abs?
          x' = $sat(x)                    @ write min(1, max(-1, u))
          x' = $sin x                     @ write sin(...)
          x' = $min(x)                    @ two or more arguments
          x' = $mod(x)                    @ two arguments
          x' = $if(x < 0, 1)              @ three arguments
          x' = $abs(x, 1)                 @ one argument
          x' = u; u = v + 1; v = 2*$u     @ circular abbreviation: u needs v needs u
          x' = $x' + 1                    @ use the present value
          x' = (x + 1$                    @ it ends too soon; expected an operator, or a closing )
          x' = x +$                       @ expected a number, a name or (
          x' = x$)                        @ unexpected ')'
          x' = 0$,5*x                     @ write a decimal with a point
          x' = 2*$[x]                     @ use round brackets
          x' = x$²                        @ write ^2
          x' = if(x $== 0, 1, 2)          @ compare with
          x' = if(x < 0 $&& x > 1, 1, 2)  @ write and
          x' = if(2$x < 1, 1, 2)          @ write 2*x
          x' = if($x, 1, 2)               @ a condition is needed
          x' = $x < 1                     @ a condition is not a number
          x' = $1e99999*x                 @ '1e99999'
          x' = a*x; a = $1/0              @ division by zero
          x' = x; $x' = 1                 @ x is defined twice
          x' = x; $x = 1                  @ a start is given with --from
          x' = x; $pi = 3                 @ has a meaning already
          $2*x' = 1                       @ a statement starts with a name
          x$(n+1) = x(n)                  @ a statement is like
          $x[n] = 1                       @ give the next value
          x[n+1] = x[n$-1]                @ keep the last value in a variable
          x[n+1] = x[n] + $n              @ cannot depend on the step n
          x[n+1] = $y[n]                  @ unknown variable 'y'
          """)
  void aSlipIsMarkedAndMended(String marked, String mend) {
    String text = marked.replace("$", "");
    assertThatThrownBy(() -> Equations.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(mend)
        .hasMessageContaining("\n  " + text + "\n  " + " ".repeat(marked.indexOf('$')) + "^");
  }

  @Test
  void onlyTheFaultyLineIsShownWithItsNumber() {
    assertThatThrownBy(() -> Equations.parse("# two\r\nx' = y\r\n\ty' = 2xy\r\n"))
        .hasMessage("line 3: a * is missing; write 2*xy\n   y' = 2xy\n         ^^");
  }

  @Test
  void aLongLineIsCutAroundTheMark() {
    String sum = "x + ".repeat(100);
    assertThatThrownBy(() -> Equations.parse("x' = " + sum + "2y + " + sum + "1"))
        .satisfies(
            e -> {
              String[] lines = MarkedMessage.of(e).place().split("\n", -1);
              assertThat(lines[1]).hasSizeLessThan(120).startsWith("  ...").endsWith("...");
              assertThat(lines[1].charAt(lines[2].indexOf('^'))).isEqualTo('y');
            });
  }

  @Test
  void aTextNeedsAVariable() {
    assertThatThrownBy(() -> Equations.parse("x = 2*y # no prime"))
        .hasMessageContaining("give the next value of each with a prime");
  }

  @ParameterizedTest
  @CsvSource({
    "thetta, did you mean theta?",
    "X, did you mean x?",
    "xx, did you mean x?",
    "ax, did you mean a*x?",
    "Pi, did you mean pi?",
    "e, exp(1)"
  })
  void aMisspeltNameIsAParameterInDoubt(String name, String mend) {
    Equations map = Equations.parse("x' = k*theta; theta' = " + name);
    assertThat(map.parameters()).containsExactly("k", name);
    assertThat(map.doubt(name).orElseThrow()).contains(mend).endsWith("^".repeat(name.length()));
    assertThat(map.doubt("k")).isEmpty();
  }

  @Test
  void eachLimitIsReachedAndNotPassed() {
    assertLimit(100_000, "characters", n -> "x' = x" + " ".repeat(n - 6));
    assertLimit(16, "variables", n -> joined(n, ";", i -> "x" + i + "' = 1"));
    assertLimit(256, "parameters", n -> "x' = " + joined(n, "+", i -> "p" + i));
    assertLimit(60, "characters in a name", n -> "x' = " + "p".repeat(n));
    assertLimit(100, "nested", n -> "x' = " + "(".repeat(n - 1) + "x" + ")".repeat(n - 1));
    assertLimit(600, "operations that build", n -> "x' = " + joined(n, "+", i -> "x"));
    assertLimit(
        5000,
        "numbers, names and operations",
        n -> "x' = z0; z0 = x;" + joined(n - 1, ";", FormulaErrorsTest::oneMoreTerm));
  }

  @Test
  void abbreviationsThatDoubleAreNotWrittenOut() {
    String text = "x' = z80; z0 = x;" + joined(80, ";", i -> "z" + (i + 1) + " = z" + i + "+z" + i);
    double[] point = {1};
    new PlainEvaluator(Equations.parse(text), new double[0]).step(point);
    assertThat(point[0]).isEqualTo(0x1p80);
  }

  /** Each abbreviation is used by two later ones, so that no chain is long. */
  private static String oneMoreTerm(int i) {
    return "z" + (i + 1) + (i % 2 == 0 ? "=-z" + i / 2 : "=|z" + i / 2 + "|");
  }

  private static void assertLimit(int limit, String what, IntFunction<String> textOfSize) {
    assertThat(Equations.parse(textOfSize.apply(limit)).variables()).isNotEmpty();
    assertThatThrownBy(() -> Equations.parse(textOfSize.apply(limit + 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("past the limit of " + limit + " " + what);
  }

  private static String joined(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }
}
