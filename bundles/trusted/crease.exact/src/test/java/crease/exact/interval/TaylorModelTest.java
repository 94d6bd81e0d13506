package crease.exact.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random polynomials in two symbols s and t, against exact rationals. */
class TaylorModelTest {
  private static final int SAMPLES = 500;
  private static final TaylorModel S = TaylorModel.symbol(0);
  private static final TaylorModel T = TaylorModel.symbol(1);

  /** Boole's rule: the mean over -1 to 1 of a polynomial of degree 5 or less, in 90ths. */
  private static final int[] WEIGHTS = {7, 32, 12, 32, 7};

  private record Both(TaylorModel form, BinaryOperator<Rational> exact) {}

  private final Random random = new Random(16);

  @Test
  void enclosesSumsAndProducts() {
    for (int n = 0; n < SAMPLES; n++) {
      Both both = polynomial(1 + n % 6);
      Rational s = symbol();
      Rational t = symbol();
      assertHolds(both.form(), s, t, both.exact().apply(s, t));
    }
  }

  @Test
  void enclosesTheMeanOverEitherSymbol() {
    for (int n = 0; n < SAMPLES; n++) {
      Both both = polynomial(1 + n % 5);
      Rational other = symbol();
      Rational overS = mean(both.exact(), other);
      Rational overT = mean((t, s) -> both.exact().apply(s, t), other);
      assertHolds(both.form().meanOver(0), symbol(), other, overS);
      assertHolds(both.form().meanOver(1), other, symbol(), overT);
    }
  }

  @Test
  void enclosesTheValuesAtEitherEndOfEitherSymbol() {
    for (int n = 0; n < SAMPLES; n++) {
      Both both = polynomial(1 + n % 5);
      boolean high = random.nextBoolean();
      Rational end = Rational.of(high ? 1 : -1);
      Rational other = symbol();
      assertHolds(both.form().atEnd(0, high), symbol(), other, both.exact().apply(end, other));
      assertHolds(both.form().atEnd(1, high), other, symbol(), both.exact().apply(other, end));
    }
  }

  /** Where s is -1, s^2 + s + s t + 3 t is 2 t. */
  @Test
  void anEndLosesNothingOfAQuadratic() {
    TaylorModel form = S.times(S.plus(TaylorModel.ONE).plus(T)).plus(T.times(Range.of(3)));
    assertThat(form.atEnd(0, false).range()).isEqualTo(new Range(-2, 2));
    assertThat(form.atEnd(2, false).range()).isEqualTo(form.range());
  }

  /** The number a in a s may be the sign of s, and then the mean is 1/2. */
  @Test
  void aCoefficientMayChangeWithTheSymbolOfTheMean() {
    assertThat(S.times(Range.UNIT).meanOver(0).range().contains(Range.of(0.5))).isTrue();
    assertThat(S.times(T).times(Range.UNIT).meanOver(0).range().contains(Range.of(0.5))).isTrue();
  }

  @Test
  void termsOfDegreeTwoCancelExactly() {
    TaylorModel difference = S.times(S).minus(T.times(T));
    assertThat(S.plus(T).times(S.minus(T)).minus(difference).range()).isEqualTo(Range.ZERO);
    assertThat(S.times(S).times(Range.of(3)).plus(S).meanOver(0).range()).isEqualTo(Range.ONE);
  }

  @Test
  void aShareThatIsNeverWithinItsRangeIsAnErrorOfArithmetic() {
    TaylorModel outside = S.plus(TaylorModel.of(Range.of(9))).onto(new Range(0, 1));
    assertThatThrownBy(() -> outside.plus(T)).isInstanceOf(ArithmeticException.class);
  }

  private static Rational mean(BinaryOperator<Rational> function, Rational second) {
    return IntStream.range(0, WEIGHTS.length)
        .mapToObj(
            k -> function.apply(Rational.of(k - 2, 2), second).times(Rational.of(WEIGHTS[k], 90)))
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** The value must be in the range, and so must what is left of it without each slope. */
  private static void assertHolds(TaylorModel form, Rational s, Rational t, Rational value) {
    Range affine =
        form.constant()
            .plus(form.slope(0).times(Range.of(s)))
            .plus(form.slope(1).times(Range.of(t)));
    for (Interval enclosure : new Interval[] {affine.exact(), form.range().exact()}) {
      assertThat(value).as("%s at %s, %s", form, s, t).isBetween(enclosure.low(), enclosure.high());
    }
  }

  /** Often an end, where the bounds are reached. */
  private Rational symbol() {
    return Rational.of(Math.max(-8, Math.min(8, random.nextInt(-12, 13))), 8);
  }

  private Both polynomial(int degree) {
    if (degree == 1) {
      Rational a = coefficient();
      Rational b = coefficient();
      Rational c = coefficient();
      return new Both(
          S.times(Range.of(a)).plus(T.times(Range.of(b))).plus(TaylorModel.of(Range.of(c))),
          (s, t) -> a.times(s).plus(b.times(t)).plus(c));
    }
    int part = random.nextInt(1, degree);
    Both u = polynomial(part);
    Both v = polynomial(degree - part);
    Both w = polynomial(random.nextInt(1, degree));
    return new Both(
        u.form().times(v.form()).minus(w.form()),
        (s, t) -> u.exact().apply(s, t).times(v.exact().apply(s, t)).minus(w.exact().apply(s, t)));
  }

  private Rational coefficient() {
    return Rational.of(random.nextInt(-3, 4), random.nextInt(1, 8));
  }
}
