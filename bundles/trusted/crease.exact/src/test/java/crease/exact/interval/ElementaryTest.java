package crease.exact.interval;

import static crease.exact.interval.Reference.ATAN;
import static crease.exact.interval.Reference.COS;
import static crease.exact.interval.Reference.EXP;
import static crease.exact.interval.Reference.LOG;
import static crease.exact.interval.Reference.PI;
import static crease.exact.interval.Reference.SIN;
import static crease.exact.interval.Reference.SQRT;
import static crease.exact.interval.Reference.TAN;
import static crease.exact.interval.Reference.TANH;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every enclosure must hold the value of the {@link Reference}, and be as narrow as is promised.
 */
class ElementaryTest {
  /** At the lowest precisions, a term missing from a bound would soon show. */
  private static final List<Integer> PRECISIONS = List.of(1, 7, 24, 60, 210);

  private static final int SAMPLES = 25;
  private static final Rational QUARTER = PI.over(Rational.of(2));

  private final Random random = new Random(16);

  @ParameterizedTest
  @EnumSource
  void enclosesRandomPoints(Reference function) {
    for (int n = 0; n < SAMPLES; n++) {
      check(function, Math.scalb(argument(function), random.nextInt(-12, 7)));
      check(function, Rational.of((long) (argument(function) * 1e6), 999_983));
    }
  }

  /** Among them are the ends of the doubles, and the places where one identity follows another. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SQRT | 4.9e-324 2.2250738585072014e-308 1 4 1e22 1.7e308
          EXP  | -745.2 -744.4 -708.4 -0.34657359 -1e-17 4.9e-324 0.34657359 709.78
          LOG  | 4.9e-324 0.6666666666666666 1 1.3333333333333333 2 1e22 1.7e308
          SIN  | -4.9e-324 1e-9 0.75 0.7853981633974483 355 1e22 -1e300 1.7e308
          COS  | 4.9e-324 1e-9 -0.75 1e22 1e300 0x1.6ac5b262ca1ffp849
          TAN  | 4.9e-324 0.7853981633974483 -1e22 1e300 0x1.6ac5b262ca1ffp849
          TANH | -4.9e-324 1e-9 0.2 19.06 -21 80 230
          ATAN | 4.9e-324 -0.42857142857142855 1 -2.5 1e22 -1.7e308
          """)
  void enclosesHardPointsAndTheirNeighbours(Reference function, String points) {
    for (String point : points.split(" ", -1)) {
      double x = Double.parseDouble(point);
      DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))
          .filter(u -> u != 0)
          .forEach(u -> check(function, u));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SIN", "COS", "TAN"})
  void staysAccurateNearZerosPolesAndExtremes(Reference function) {
    for (long k : new long[] {-3, -2, 1, 2, 4, 29, 1_000_001, 1L << 40}) {
      Rational multiple = QUARTER.times(Rational.of(k));
      check(function, multiple.toDouble());
      check(function, Rational.of(multiple.round(70, RoundingMode.UP)));
    }
  }

  @Test
  void staysAccurateBeyondTheDoubles() {
    check(LOG, Rational.ONE.plus(Rational.parse("1e-80")));
    check(LOG, Rational.ONE.minus(Rational.parse("1e-80")));
    check(LOG, Rational.parse("7e-330", 330));
    check(SIN, Rational.parse("7e330", 330));
    check(EXP, Rational.of(1100));
    check(EXP, Rational.of(-1100));
  }

  /** The extremes are at the ends, and for sin and cos also at the quarter turns between them. */
  @ParameterizedTest
  @EnumSource
  void enclosesWideRanges(Reference function) {
    for (int n = 0; n < SAMPLES; n++) {
      double low = 10 * argument(function);
      Range u = new Range(low, low + Math.scalb(random.nextDouble(), random.nextInt(-1, 4)));
      List<Rational> values = new ArrayList<>();
      u.exact().ends().forEach(end -> values.add(function.at(end)));
      boolean pole = false;
      for (int k = -30; k <= 30; k++) {
        if (Reference.holds(u.exact(), QUARTER.times(Rational.of(k)))) {
          pole |= function == TAN && k % 2 != 0;
          if (function == SIN || function == COS) {
            double angle = k * Math.PI / 2;
            values.add(
                Rational.of(Math.round(function == SIN ? Math.sin(angle) : Math.cos(angle))));
          }
        }
      }
      if (pole) {
        assertThatThrownBy(u::tan).hasMessage("a tangent may be at a pole");
      } else {
        check(function, u, new Interval(Collections.min(values), Collections.max(values)));
      }
    }
  }

  /** Math.PI / 2 is the double just below pi/2. */
  @Test
  void tellsOnWhichSideOfAQuarterTurnARangeEnds() {
    double below = Math.PI / 2;
    assertTrue(new Range(0, below).tan().high() > 1e16);
    assertTrue(new Range(Math.nextUp(below), 3).tan().low() < -1e15);
    assertThatThrownBy(new Range(below, Math.nextUp(below))::tan).hasMessageContaining("pole");
    assertThatThrownBy(new Range(-1e300, 1e300)::tan).hasMessageContaining("pole");
    assertTrue(new Range(0, below).cos().low() > 0);
    assertEquals(Range.UNIT, new Range(1e22, Math.nextUp(1e22)).sin());
  }

  @Test
  void enclosesPi() {
    assertEquals(new Range(Math.PI, Math.nextUp(Math.PI)), Range.PI);
    PRECISIONS.forEach(bits -> assertClose(Elementary.pi(bits), Interval.of(PI), bits, "pi"));
  }

  @Test
  void keepsRationalValuesExact() {
    List.of(SQRT, SIN, TAN, TANH, ATAN)
        .forEach(odd -> assertEquals(Range.ZERO, odd.of(Range.ZERO)));
    List.of(EXP, COS).forEach(function -> assertEquals(Range.ONE, function.of(Range.ZERO)));
    assertEquals(Range.ZERO, Range.ONE.log());
    assertEquals(0, new Range(0, 1).sin().low());
    assertEquals(Interval.of(Rational.of(2, 3)), SQRT.of(Interval.of(Rational.of(8, 18)), 10));
  }

  @Test
  void saturatesWithoutPassingItsLimits() {
    assertEquals(new Range(0, Double.MIN_VALUE), Range.of(-1e300).exp());
    assertEquals(new Range(Math.nextDown(1.0), 1), new Range(30, 1e300).tanh());
    assertEquals(1, Range.of(1e-30).cos().high());
    Rational tiny = Rational.parse("1e-80");
    assertEquals(tiny, LOG.of(Interval.of(Rational.ONE.plus(tiny)), 210).high());
  }

  @ParameterizedTest
  @CsvSource({
    "SQRT, -4.9e-324, 1, a square root needs a number that is not negative",
    "LOG, 0, 1, a logarithm needs a positive number",
    "EXP, 0, 709.79, a number may be too large",
    "EXP, 0, 1e300, a number may be too large"
  })
  void refusesWhatMayHaveNoValue(Reference function, double low, double high, String message) {
    assertThatThrownBy(() -> function.of(new Range(low, high)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage(message);
  }

  private double argument(Reference function) {
    return random.nextDouble(function == SQRT || function == LOG ? 0 : -3, 3);
  }

  private static void check(Reference function, double x) {
    check(function, Range.of(x), Interval.of(function.at(Range.exactly(x))));
  }

  private static void check(Reference function, Rational x) {
    check(function, Interval.of(x), Interval.of(function.at(x)));
  }

  private static void check(Reference function, Range u, Interval values) {
    check(function, u.exact(), values);
    Range found = function.of(u);
    Range best = Range.of(values);
    String what = function + " of " + u + " is " + found;
    assertTrue(values.ends().stream().allMatch(end -> Reference.holds(found.exact(), end)), what);
    assertTrue(
        new Range(Math.nextDown(best.low()), Math.nextUp(best.high())).contains(found), what);
  }

  private static void check(Reference function, Interval u, Interval values) {
    for (int bits : PRECISIONS) {
      assertClose(
          function.of(u, bits), values, bits, function + " from " + u.low().toShortString());
    }
  }

  private static void assertClose(Interval found, Interval values, int bits, String what) {
    Rational share = Rational.of(1, 2).pow(bits);
    Rational low = values.low().minus(values.low().abs().times(share));
    Rational high = values.high().plus(values.high().abs().times(share));
    assertTrue(
        values.ends().stream().allMatch(end -> Reference.holds(found, end)),
        () -> what + " to " + bits + " bits is wrong");
    assertTrue(
        !found.low().isBelow(low) && !found.high().isAbove(high),
        () -> what + " to " + bits + " bits is too wide");
  }
}
