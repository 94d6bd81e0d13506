package crease.model.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnclosuresTest {
  private static final Interval ANY = range("-1", "1");

  /** The values are mpmath's, to 45 digits. An enclosure has 30, and so must hold them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pi             | 3.14159265358979323846264338327950288419716940
          sqrt(2)        | 1.41421356237309504880168872420969807856967188
          sqrt(3e-99)    | 5.47722557505166113456969782800802133952744695e-50
          exp(1)         | 2.71828182845904523536028747135266249775724709
          exp(-700)      | 9.85967654375977085670537294784946510511560018e-305
          exp(9999)      | 3.23984736735534881042601450555057806116162006e4342
          log(10)        | 2.30258509299404568401799145468436420760110149
          log(1e-300)    | -690.775527898213705205397436405309262280330447
          log(1 + 1e-40) | 9.99999999999999999999999999999999999999950000e-41
          sin(355)       | -0.0000301443533594884492143302800086500995902558071
          sin(1e22)      | -0.852200849767188801772705893753029368261762150
          sin(-1e-50)    | -1.00000000000000000000000000000000000000000000e-50
          cos(11)        | 0.00442569798805078574835502472394157322572735900
          cos(-2)        | -0.416146836547142386997568229500762189766000771
          tan(1.5707963) | 37320539.5867165413200406424654084941120664563
          tanh(-0.5)     | -0.462117157260009758502318483643672548730289280
          tanh(20)       | 0.999999999999999991503291489416822045438558191
          atan(-3)       | -1.24904577239825442582991707728109012307782940
          atan(1e20)     | 1.57079632679489661922132169163975144209858470
          2^pi           | 8.82497782707628762385642960420800158170441082
          mod(-100, pi)  | 0.530964914873383630804588264944092294309420780
          """)
  void enclosesAConstantClosely(String formula, BigDecimal digits) {
    Interval enclosure = Constant.parse(formula).enclosure();
    Rational value = Rational.of(digits);
    assertFalse(value.isBelow(enclosure.low()) || value.isAbove(enclosure.high()));
    assertTrue(enclosure.width().isBelow(value.abs().times(Rational.parse("1e-28"))));
  }

  /** StrictMath is wrong by less than 3 units in the last place. */
  @Test
  void holdsTheValuesAllOverARange() {
    Map<String, DoubleUnaryOperator> functions =
        Map.of(
            "sin(u)", StrictMath::sin,
            "cos(u)", StrictMath::cos,
            "exp(u)", StrictMath::exp,
            "tanh(u)", StrictMath::tanh,
            "atan(u)", StrictMath::atan,
            "u^3", u -> StrictMath.pow(u, 3),
            "u^4", u -> StrictMath.pow(u, 4),
            "abs(u)^1.5", u -> StrictMath.pow(Math.abs(u), 1.5),
            "mod(u, 3)", u -> u - 3 * Math.floor(u / 3));
    Random random = new Random(14);
    new TreeMap<>(functions)
        .forEach(
            (formula, function) -> {
              for (int n = 0; n < 3; n++) {
                int low = random.nextInt(-160, 160);
                int high = low + random.nextInt(1, 80);
                Interval u = new Interval(Rational.of(low, 16), Rational.of(high, 16));
                Interval enclosure = over(formula, u);
                for (int k = low; k <= high; k++) {
                  double value = function.applyAsDouble(k / 16.0);
                  double error = 4 * Math.ulp(value);
                  assertTrue(
                      enclosure.low().toDouble() <= value + error
                          && value - error <= enclosure.high().toDouble(),
                      () -> formula + " over " + u);
                }
              }
            });
  }

  @Test
  void aWaveReachesOnlyTheExtremesThatItPasses() {
    assertEquals(Rational.ONE, over("sin(u)", range("1.5707", "1.5708")).high());
    assertEquals(Rational.of(-1), over("sin(u)", range("-1.5708", "-1.5707")).low());
    assertEquals(Rational.of(-1), over("cos(u)", range("-3.1416", "-3.1415")).low());
    assertTrue(over("sin(u)", range("0", "1.5707")).high().isBelow(Rational.ONE));
    assertEquals(ANY, over("cos(u^20)", range("1e100", "1e100")));
  }

  @Test
  void keepsRationalValuesExact() {
    assertEquals(range("2/3", "2/3"), Constant.parse("sqrt(4/9)").enclosure());
    assertEquals(range("-1/8", "-1/8"), Constant.parse("(-2)^-3").enclosure());
    assertEquals(range("-4", "-4"), Constant.parse("floor(-pi)").enclosure());
    assertEquals(range("1", "1"), Constant.parse("exp(0) + log(1) + sin(0)").enclosure());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/u", "log(u)", "sqrt(u)", "u^-2", "u^1.5", "tan(2*u)", "mod(1, u)"})
  void refusesARangeInWhichItMayBeUndefined(String formula) {
    assertThrows(ArithmeticException.class, () -> over(formula, ANY));
  }

  /** Each of these hangs on whether sin(pi) is exactly 0, which no enclosure can tell. */
  @ParameterizedTest
  @ValueSource(strings = {"sign(sin(pi))", "floor(sin(pi))", "if(sin(pi) <= 0, 1, 2)"})
  void doesNotGuessTheSideOfAJump(String formula) {
    assertThrows(BadInputException.class, () -> Constant.parse(formula));
  }

  private static Interval over(String formula, Interval u) {
    return over(new Formulas(List.of("u"), List.of()).number(formula), u);
  }

  private static Interval over(Term term, Interval u) {
    return term.operation() == Operation.VARIABLE
        ? u
        : Enclosures.apply(term, term.operands().stream().map(part -> over(part, u)).toList());
  }

  private static Interval range(String low, String high) {
    return new Interval(Rational.parse(low), Rational.parse(high));
  }
}
