package crease.exact.interval;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The basic operations must give the narrowest range that holds the exact result. */
class RangeTest {
  private static final int SAMPLES = 2000;
  private static final Rational GREATEST = exact(Double.MAX_VALUE);
  private static final double[] EDGES = {
    0, Double.MIN_VALUE, Double.MIN_NORMAL, 0x1p-537, 0x1p-53, 0.5, 1, 3, 0x1p512, Double.MAX_VALUE
  };

  private final Random random = new Random(16);

  @Test
  void addsAndSubtracts() {
    compare(Range::plus, Rational::plus, this::range);
    compare(Range::minus, Rational::minus, this::range);
  }

  @Test
  void multiplies() {
    compare(Range::times, Rational::times, this::range);
  }

  @Test
  void divides() {
    compare(Range::over, Rational::over, this::divisor);
  }

  @Test
  void takesRoots() {
    for (int n = 0; n < SAMPLES; n++) {
      double x = Math.abs(number());
      Range root = Range.of(x).sqrt();
      int below = exact(root.low()).pow(2).compareTo(exact(x));
      int above = exact(root.high()).pow(2).compareTo(exact(x));
      assertTrue(
          root.isPoint()
              ? below == 0
              : below < 0 && above > 0 && root.high() == Math.nextUp(root.low()),
          () -> "the root of " + x);
    }
  }

  @Test
  void convertsRationals() {
    for (int n = 0; n < SAMPLES; n++) {
      double x = number();
      assertEquals(exact(x), Range.exactly(x));
      Rational value = exact(x).times(Rational.of(random.nextInt(1, 9), random.nextInt(1, 9)));
      assertNarrowest(Interval.of(value), () -> Range.of(value), "a multiple of " + x);
    }
  }

  @Test
  void raisesToWholePowers() {
    for (int n = 0; n < SAMPLES; n++) {
      double low = random.nextDouble(-3, 3);
      Range u = new Range(low, low + random.nextDouble(2));
      int k = random.nextInt(u.hasZero() ? 1 : -9, 10);
      List<Rational> values = new ArrayList<>(u.hasZero() ? List.of(Rational.ZERO) : List.of());
      for (Rational end : u.exact().ends()) {
        values.add(k < 0 ? Rational.ONE.over(end.pow(-k)) : end.pow(k));
      }
      Range best = Range.of(new Interval(Collections.min(values), Collections.max(values)));
      assertTrue(u.pow(k).contains(best), u + "^" + k);
      assertEquals(best.low(), u.pow(k).low(), 1e-14 * Math.abs(best.low()));
      assertEquals(best.high(), u.pow(k).high(), 1e-14 * Math.abs(best.high()));
    }
    assertEquals(Range.ONE, Range.ZERO.pow(0));
    assertEquals(Range.ONE, Range.of(-1).pow(Integer.MIN_VALUE));
    assertEquals(new Range(0, 9), new Range(-3, 2).square());
    assertEquals(new Range(0, Double.MIN_VALUE), Range.of(1e-200).square());
  }

  @Test
  void theMiddleLiesWithin() {
    for (int n = 0; n < SAMPLES; n++) {
      Range u = range();
      assertTrue(u.contains(Range.of(u.middle())), u::toString);
    }
  }

  @Test
  void strictContainmentTouchesNeitherEnd() {
    assertTrue(Range.UNIT.containsStrictly(Range.ZERO));
    assertFalse(Range.UNIT.containsStrictly(new Range(0, 1)));
    assertFalse(Range.UNIT.containsStrictly(new Range(-1, 0)));
    assertFalse(Range.UNIT.contains(new Range(0, 2)) || Range.UNIT.contains(new Range(-2, 0)));
  }

  @Test
  void refusesWhatMayHaveNoValue() {
    assertThatThrownBy(() -> Range.ONE.over(new Range(0, 1))).hasMessage("a divisor may be zero");
    assertThatThrownBy(() -> Range.UNIT.pow(-2)).hasMessage("a divisor may be zero");
    assertThatThrownBy(() -> Range.ONE.over(Range.of(-0.0))).hasMessage("division by zero");
    assertThatThrownBy(() -> Range.of(Double.NaN)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> new Range(2, 1)).hasMessageContaining("reversed");
  }

  /** Each of the four operations has its extremes where both operands are at an end. */
  private void compare(
      BinaryOperator<Range> rounded, BinaryOperator<Rational> exactly, Supplier<Range> second) {
    for (int n = 0; n < SAMPLES; n++) {
      Range u = range();
      Range v = second.get();
      List<Rational> values = new ArrayList<>();
      for (Rational a : u.exact().ends()) {
        v.exact().ends().forEach(b -> values.add(exactly.apply(a, b)));
      }
      Interval truth = new Interval(Collections.min(values), Collections.max(values));
      assertNarrowest(truth, () -> rounded.apply(u, v), u + " and " + v);
    }
  }

  private static void assertNarrowest(Interval truth, Supplier<Range> result, String what) {
    if (truth.low().abs().max(truth.high().abs()).isAbove(GREATEST)) {
      assertThatThrownBy(result::get, what).hasMessage("a number may be too large");
      return;
    }
    assertTrue(isRoundedDown(result.get().low(), truth.low()), what);
    assertTrue(isRoundedDown(-result.get().high(), truth.high().negate()), what);
  }

  private static boolean isRoundedDown(double end, Rational value) {
    return !exact(end).isAbove(value)
        && (end == Double.MAX_VALUE || exact(Math.nextUp(end)).isAbove(value));
  }

  private static Rational exact(double value) {
    return Rational.of(new BigDecimal(value));
  }

  private Range divisor() {
    Range v = range();
    return v.hasZero() ? divisor() : v;
  }

  private Range range() {
    Range point = Range.of(number());
    return random.nextBoolean() ? point : point.hull(Range.of(number()));
  }

  /** Often near an edge, so that results are exact, cancel, underflow or overflow. */
  private double number() {
    double edge = EDGES[random.nextInt(EDGES.length)];
    double size =
        switch (random.nextInt(5)) {
          case 0 -> edge;
          case 1 -> Math.nextDown(edge);
          case 2 -> edge * random.nextDouble();
          case 3 -> Math.scalb(random.nextDouble(), random.nextInt(-1074, 1024));
          default -> random.nextDouble(4);
        };
    return random.nextBoolean() ? size : -size;
  }
}
