package crease.exact.interval;

import java.math.BigInteger;

/**
 * An angle as quarters pi/2 + rest, with the precision of its functions. The rest is hardly more
 * than pi/4 either way: {@link Series} refuses one above 1.
 */
record Angle(BigInteger quarters, Dyadic rest, int bits) {
  /**
   * An angle is not reduced if it is above 2 to this power, and no closer than to twice as many.
   */
  static final int MOST_BITS = 4096;

  /** Most angles lose fewer bits than this when the multiple of pi/2 is taken off. */
  private static final int SPARE_BITS = 16;

  /** Takes off the nearest multiple of pi/2, with more bits of pi until the rest is accurate. */
  static Angle of(Fraction u, int bits) {
    if (u.isWithin(3, 4)) {
      return new Angle(BigInteger.ZERO, u.enclosed(bits), bits);
    }
    for (int places = u.scale() + bits + SPARE_BITS; ; places *= 2) {
      Dyadic angle = u.enclosed(places);
      Dyadic quarter = Constant.PI.enclosed(places).scaled(-1);
      // Any whole number would give a true rest. This is the floor of angle / quarter + 1/2.
      BigInteger doubled = angle.inUnits(quarter.exponent() - 1).low().add(quarter.low());
      BigInteger quarters =
          doubled.subtract(doubled.mod(quarter.low())).divide(quarter.low()).shiftRight(1);
      Dyadic rest = angle.minus(quarter.times(Dyadic.of(quarters)));
      if (rest.isAccurateTo(bits) || places > MOST_BITS) {
        return new Angle(quarters, rest.rounded(bits), bits);
      }
    }
  }

  /** No multiple k pi/2 that is at least this angle has a smaller k. */
  BigInteger firstQuarter() {
    return rest.low().signum() > 0 ? quarters.add(BigInteger.ONE) : quarters;
  }

  /** No multiple k pi/2 that is at most this angle has a greater k. */
  BigInteger lastQuarter() {
    return rest.high().signum() < 0 ? quarters.subtract(BigInteger.ONE) : quarters;
  }

  /** This angle and so many quarter turns more. */
  Angle turned(int more) {
    return new Angle(quarters.add(BigInteger.valueOf(more)), rest, bits);
  }

  /** As the quarters go round, the sine is sin, cos, -sin and -cos of the rest. */
  Dyadic sin() {
    Dyadic value = quarters.testBit(0) ? Series.cos(rest, bits) : Series.sin(rest, bits);
    return quarters.testBit(1) ? value.negate() : value;
  }

  Dyadic tan() {
    return sin().over(turned(1).sin(), bits);
  }
}
