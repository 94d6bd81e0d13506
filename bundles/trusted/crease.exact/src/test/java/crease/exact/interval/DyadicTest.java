package crease.exact.interval;

import static org.junit.jupiter.api.Assertions.assertFalse;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** With few bits and no series, whose bound has room to spare, one wrong rounding shows. */
class DyadicTest {
  private final Random random = new Random(16);

  @Test
  void everyOperationHoldsTheExactResult() {
    for (int n = 0; n < 1000; n++) {
      int bits = random.nextInt(1, 12);
      Rational fraction = Rational.of(random.nextInt(-999, 999), random.nextInt(1, 999));
      assertHolds(Fraction.of(fraction).enclosed(bits), fraction);
      assertHolds(Dyadic.of(fraction, bits), fraction);

      Dyadic u = dyadic();
      Dyadic v = dyadic();
      for (Rational a : u.exact().ends()) {
        assertHolds(u.rounded(bits), a);
        assertHolds(u.hull(v), a);
        assertHolds(v.hull(u), a);
        assertHolds(u.magnitude().hull(u.magnitude().negate()), a);
        assertHolds(u.inUnits(bits - 6), a);
        for (Rational b : v.exact().ends()) {
          assertHolds(u.minus(v), a.minus(b));
          assertHolds(u.times(v), a.times(b));
          if (v.low().signum() * v.high().signum() > 0) {
            assertHolds(u.over(v, bits), a.over(b));
          }
        }
      }
    }
  }

  private Dyadic dyadic() {
    int low = random.nextInt(-300, 300);
    int high = low + random.nextInt(1 << random.nextInt(10));
    return new Dyadic(BigInteger.valueOf(low), BigInteger.valueOf(high), random.nextInt(-9, 9));
  }

  private static void assertHolds(Dyadic found, Rational value) {
    Interval ends = found.exact();
    assertFalse(
        value.isBelow(ends.low()) || value.isAbove(ends.high()), () -> ends + " misses " + value);
  }
}
