package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each case is built to have a known sign, by a margin that may be far too small for doubles. */
class FilterTest {
  private static final int CASES = 20_000;

  private final Random random = new Random(4);

  private static Rational powerOfTwo(int exponent) {
    Rational power = Rational.of(2).pow(Math.abs(exponent));
    return exponent < 0 ? Rational.ONE.over(power) : power;
  }

  /** Mostly near 1, and sometimes near the ends of the filter's range or beyond them. */
  private Rational scale() {
    return powerOfTwo(random.nextInt(4) == 0 ? random.nextInt(1200) - 600 : 0);
  }

  private Rational number(Rational scale) {
    BigInteger denominator = new BigInteger(1 + random.nextInt(70), random).add(BigInteger.ONE);
    BigInteger numerator = new BigInteger(denominator.bitLength() + 1, random);
    return Rational.of(numerator.subtract(denominator), denominator).times(scale);
  }

  private Rational nudge(int sign, Rational scale) {
    return powerOfTwo(-random.nextInt(80)).times(scale).times(Rational.of(sign));
  }

  @Test
  void aPointJustOffALineIsOnItsOwnSide() {
    int decided = 0;
    for (int i = 0; i < CASES; i++) {
      Rational scale = scale();
      Point p = Point.of(number(scale), number(scale));
      Rational dx = number(scale).abs().plus(nudge(1, scale));
      Rational dy = number(scale);
      Point q = Point.of(p.x().plus(dx), p.y().plus(dy));
      // The line runs to the right, so its left is above it.
      int sign = random.nextInt(3) - 1;
      Rational t = number(Rational.ONE);
      Point r = Point.of(p.x().plus(t.times(dx)), p.y().plus(t.times(dy)).plus(nudge(sign, scale)));

      assertThat(Point.turn(p, q, r)).isEqualTo(sign);
      assertThat(HalfPlane.leftOf(p, q).side(r)).isEqualTo(sign);
      decided += Filter.turn(p, q, r) == Filter.UNSURE ? 0 : 1;
    }
    assertThat(decided).isBetween(CASES / 10, CASES / 2);
  }

  @Test
  void aPointJustBesideAnotherComesInItsOwnOrder() {
    for (int i = 0; i < CASES; i++) {
      Rational scale = scale();
      Rational x = number(scale);
      int sign = random.nextInt(3) - 1;
      // The same y, written over another denominator.
      Rational y = number(scale);
      Point beside = Point.of(x.plus(nudge(sign, scale)), y.times(Rational.of(7, 7)));

      assertThat(Point.leftToRight(beside, Point.of(x, y))).isEqualTo(sign);
    }
  }

  @Test
  void plainDoublesWouldGetThisTurnWrong() {
    // The three lie on the line y = 3 x.
    Point p = Point.of(1, 3, 10);
    Point q = Point.of(2, 6, 10);
    Point r = Point.of(3, 9, 10);
    double plain =
        (q.nearX - p.nearX) * (r.nearY - p.nearY) - (q.nearY - p.nearY) * (r.nearX - p.nearX);

    assertThat(plain).isNotZero();
    assertThat(Point.turn(p, q, r)).isZero();
  }
}
