package crease.exact.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random compositions, against the library big-math. Their derivatives are taken as differences of
 * its values, so the test has no rule of differentiation in common with the code.
 */
class JetTest {
  private static final int FORMULAS = 100;
  private static final int VARIABLES = 2;
  private static final int DEPTH = 3;
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal STEP = new BigDecimal("1e-22");

  /** Far more than a difference can be off, and far less than the rounding of a double. */
  private static final Rational DOUBT = Rational.parse("1e-25");

  private record Formula(
      String text, Function<List<Jet>, Jet> ours, Function<List<BigDecimal>, BigDecimal> theirs) {
    Formula then(String name, UnaryOperator<Jet> our, UnaryOperator<BigDecimal> their) {
      return new Formula(name + "(" + text + ")", ours.andThen(our), theirs.andThen(their));
    }

    Formula plus(Formula other) {
      return new Formula(
          "(" + text + " + " + other.text + ")",
          at -> ours.apply(at).plus(other.ours.apply(at)),
          at -> theirs.apply(at).add(other.theirs.apply(at)));
    }

    Formula times(Formula other) {
      return new Formula(
          text + " * " + other.text,
          at -> ours.apply(at).times(other.ours.apply(at)),
          at -> theirs.apply(at).multiply(other.theirs.apply(at), DIGITS));
    }

    BigDecimal slope(List<BigDecimal> point, int direction) {
      List<BigDecimal> moved =
          IntStream.range(0, point.size())
              .mapToObj(a -> a == direction ? point.get(a).add(STEP) : point.get(a))
              .toList();
      List<BigDecimal> back =
          IntStream.range(0, point.size())
              .mapToObj(a -> a == direction ? point.get(a).subtract(STEP) : point.get(a))
              .toList();
      return theirs.apply(moved).subtract(theirs.apply(back)).divide(STEP.add(STEP), DIGITS);
    }
  }

  private final Random random = new Random(16);

  @Test
  void enclosesValuesAndDerivativesAtEachChoiceOfTheSymbols() {
    for (int tried = 0; tried < FORMULAS; ) {
      Formula formula = formula(DEPTH);
      List<Range> box = IntStream.range(0, VARIABLES).mapToObj(a -> range()).toList();
      Jet jet;
      try {
        jet = formula.ours().apply(over(box));
      } catch (ArithmeticException undefined) {
        continue;
      }
      tried++;
      compare(formula, box, jet, box.stream().map(a -> random.nextBoolean() ? 1.0 : -1.0).toList());
      compare(formula, box, jet, box.stream().map(a -> random.nextDouble(-1, 1)).toList());
    }
  }

  /** The derivative of sin(10^9 x) / 10^9 is cos(10^9 x). */
  @Test
  void aRippleHasSmallValuesAndLargeSlopes() {
    Jet ripple = variable(0, 0.001).times(Range.of(1e9)).sin().times(Range.of(1e-9));
    assertThat(ripple.value().range().magnitude()).isLessThan(2e-9);
    assertThat(ripple.slope(0).range().contains(new Range(-0.999, 0.999))).isTrue();
  }

  @Test
  void refusesWhatMayBeUndefinedOrNotSmooth() {
    Jet x = variable(0, 2);
    List<UnaryOperator<Jet>> faulty =
        List.of(
            Jet::log,
            Jet::tan,
            u -> u.pow(Range.of(-1)),
            u -> u.pow(Range.of(0.5)),
            u -> u.pow(new Range(2, 3)),
            u -> u.times(Range.of(400)).exp());
    faulty.forEach(
        f -> assertThatThrownBy(() -> f.apply(x)).isInstanceOf(ArithmeticException.class));
  }

  private static void compare(Formula formula, List<Range> box, Jet jet, List<Double> symbols) {
    List<BigDecimal> point =
        IntStream.range(0, VARIABLES).mapToObj(a -> place(box.get(a), symbols.get(a))).toList();
    String where = formula.text() + " on " + box + " at " + symbols;
    assertThat(holds(jet.value(), symbols, formula.theirs().apply(point))).as(where).isTrue();
    for (int a = 0; a < VARIABLES; a++) {
      assertThat(holds(jet.slope(a), symbols, formula.slope(point, a))).as(where).isTrue();
    }
  }

  /** Both the range and the affine part must hold the value. */
  private static boolean holds(TaylorModel form, List<Double> symbols, BigDecimal value) {
    Range affine =
        IntStream.range(0, symbols.size())
            .mapToObj(k -> form.slope(k).times(Range.of(symbols.get(k))))
            .reduce(form.constant(), Range::plus);
    return holds(affine, Rational.of(value)) && holds(form.range(), Rational.of(value));
  }

  private static boolean holds(Range range, Rational value) {
    Rational doubt = DOUBT.times(value.abs().max(Rational.ONE));
    return !range.exact().low().isAbove(value.plus(doubt))
        && !range.exact().high().isBelow(value.minus(doubt));
  }

  private static BigDecimal place(Range range, double symbol) {
    BigDecimal low = new BigDecimal(range.low());
    BigDecimal half = new BigDecimal(range.high()).subtract(low).multiply(new BigDecimal("0.5"));
    return low.add(half.multiply(new BigDecimal(symbol).add(BigDecimal.ONE))).round(DIGITS);
  }

  private static Jet variable(double low, double high) {
    return over(List.of(new Range(low, high))).get(0);
  }

  private static List<Jet> over(List<Range> box) {
    return Jet.variables(
        IntStream.range(0, box.size()).mapToObj(a -> TaylorModel.spanning(box.get(a), a)).toList());
  }

  /** From as wide as the functions' own scale, to where rounding is all the error. */
  private Range range() {
    double low = random.nextDouble(-1.5, 1.5);
    return new Range(low, low + Math.scalb(1.0, -random.nextInt(6) * random.nextInt(6)));
  }

  private Formula formula(int depth) {
    if (depth == 0) {
      int a = random.nextInt(VARIABLES);
      double factor = random.nextDouble(-2, 2);
      return new Formula("x" + a, at -> at.get(a), at -> at.get(a))
          .then(
              factor + " ",
              u -> u.times(Range.of(factor)),
              u -> u.multiply(new BigDecimal(factor), DIGITS));
    }
    Formula inner = formula(depth - 1);
    double power = random.nextInt(-4, 8) / 2.0;
    return switch (random.nextInt(12)) {
      case 0, 1 -> inner.plus(formula(depth - 1));
      case 2, 3 -> inner.times(formula(depth - 1));
      case 4 -> inner.then("exp", Jet::exp, u -> BigDecimalMath.exp(u, DIGITS));
      case 5 -> inner.then("log", Jet::log, u -> BigDecimalMath.log(u, DIGITS));
      case 6 -> inner.then("sin", Jet::sin, u -> BigDecimalMath.sin(u, DIGITS));
      case 7 -> inner.then("cos", Jet::cos, u -> BigDecimalMath.cos(u, DIGITS));
      case 8 -> inner.then("tan", Jet::tan, u -> BigDecimalMath.tan(u, DIGITS));
      case 9 -> inner.then("tanh", Jet::tanh, u -> BigDecimalMath.tanh(u, DIGITS));
      case 10 -> inner.then("atan", Jet::atan, u -> BigDecimalMath.atan(u, DIGITS));
      default ->
          inner.then(
              "power " + power,
              u -> u.pow(Range.of(power)),
              u -> BigDecimalMath.pow(u, BigDecimal.valueOf(power), DIGITS));
    };
  }
}
