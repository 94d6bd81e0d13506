package crease.exact.interval;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.function.Function;

/**
 * Encloses the elementary functions over intervals of rationals. Each brings its argument near 0 by
 * an identity, and sums a {@link Series} there.
 *
 * <p>A result holds every value of the function on the interval. For a precision of up to 1,000
 * bits, each end is within a share of 2^-bits of the least or greatest value, unless an angle is
 * above 2^4096 or within 2^-3000 of a multiple of pi/2 other than 0. At a point where the value is
 * rational, the result is that point. Where a function may be undefined, it throws an {@link
 * ArithmeticException} whose message is fit for users.
 */
public final class Elementary {
  /** The work is done with so many more bits. They bear on the width, and not on the truth. */
  static final int GUARD_BITS = 20;

  static final String NEGATIVE_ROOT = "a square root needs a number that is not negative";

  /** exp of more than this, either way, would have some 4,000 digits. */
  private static final int LARGEST_EXPONENT = 10_000;

  /** The multiple of log 2 that is taken off an exponent has at most so many bits. */
  private static final int MULTIPLE_BITS = 14;

  private static final double ROUGH_LOG_TWO = 0.693147;
  private static final Interval UNIT = new Interval(Rational.ONE.negate(), Rational.ONE);

  private Elementary() {}

  public static Interval pi(int bits) {
    return Constant.PI.enclosed(bits + GUARD_BITS).exact();
  }

  public static Interval sqrt(Interval u, int bits) {
    return rising(u, end -> sqrt(end.numerator(), end.denominator(), bits));
  }

  /**
   * sqrt(p/q) = sqrt(p q 4^bits) / (q 2^bits), and a whole number's root lies between two others.
   */
  private static Interval sqrt(BigInteger p, BigInteger q, int bits) {
    if (p.signum() < 0) {
      throw new ArithmeticException(NEGATIVE_ROOT);
    }
    BigInteger square = p.multiply(q).shiftLeft(2 * bits);
    BigInteger root = square.sqrt();
    BigInteger above = root.pow(2).equals(square) ? root : root.add(BigInteger.ONE);
    BigInteger divisor = q.shiftLeft(bits);
    return new Interval(Rational.of(root, divisor), Rational.of(above, divisor));
  }

  /** The exponential, of numbers from -10000 to 10000. */
  public static Interval exp(Interval u, int bits) {
    return rising(u, end -> exp(Fraction.of(end), bits + GUARD_BITS).exact());
  }

  /** exp u = 2^k exp(u - k log 2), for any whole k. The nearest leaves less than 0.36. */
  private static Dyadic exp(Fraction u, int bits) {
    if (!u.isWithin(LARGEST_EXPONENT, 1)) {
      throw new ArithmeticException("exp takes numbers from -10000 to 10000");
    }
    if (u.p().signum() == 0) {
      return Dyadic.ONE;
    }
    int k = (int) Math.rint(Rational.of(u.p(), u.q()).toDouble() / ROUGH_LOG_TWO);
    Dyadic multiple = Constant.LOG_TWO.enclosed(bits + MULTIPLE_BITS).times(Dyadic.of(k));
    return Series.exp(u.enclosed(bits + MULTIPLE_BITS).minus(multiple), bits).scaled(k);
  }

  /** The logarithm. It is at most u - 1, which is the closer bound very near 1. */
  public static Interval log(Interval u, int bits) {
    Interval values = rising(u, end -> log(Fraction.of(end), bits + GUARD_BITS).exact());
    return new Interval(values.low(), values.high().min(u.high().minus(Rational.ONE)));
  }

  /**
   * log u = k log 2 + 2 atanh((m - 1)/(m + 1)), where m = u / 2^k lies between 2/3 and 4/3. Near 1,
   * k is 0, so nothing cancels.
   */
  private static Dyadic log(Fraction u, int bits) {
    if (u.p().signum() <= 0) {
      throw new ArithmeticException("a logarithm needs a positive number");
    }
    int k = u.scale() - 1;
    while (!u.scaled(-k).isWithin(4, 3)) {
      k++;
    }
    Dyadic rest = Series.atanh(u.scaled(-k).cayley().enclosed(bits), bits).scaled(1);
    return Constant.LOG_TWO.enclosed(bits).times(Dyadic.of(k)).plus(rest);
  }

  public static Interval tanh(Interval u, int bits) {
    return withinUnit(rising(u, end -> tanh(Fraction.of(end), bits + GUARD_BITS).exact()));
  }

  /** tanh u = m/(m + 2) with m = exp(2u) - 1. Above u = bits, 1 - tanh u is below 2^-bits. */
  private static Dyadic tanh(Fraction u, int bits) {
    if (u.p().signum() < 0) {
      return tanh(u.negate(), bits).negate();
    }
    if (!u.isWithin(bits, 1)) {
      return Dyadic.ONE.minus(new Dyadic(BigInteger.ZERO, BigInteger.ONE, -bits));
    }
    Dyadic m =
        u.isWithin(1, 5)
            ? Series.expMinusOne(u.scaled(1).enclosed(bits), bits)
            : exp(u.scaled(1), bits).minus(Dyadic.ONE);
    return m.over(m.plus(Dyadic.of(2)).rounded(bits), bits);
  }

  public static Interval atan(Interval u, int bits) {
    return rising(u, end -> atan(Fraction.of(end), bits + GUARD_BITS).exact());
  }

  /** For a positive u, atan u = pi/4 + atan((u - 1)/(u + 1)) = pi/2 - atan(1/u). */
  private static Dyadic atan(Fraction u, int bits) {
    if (u.isWithin(3, 7)) {
      return Series.atan(u.enclosed(bits), bits);
    }
    if (u.p().signum() < 0) {
      return atan(u.negate(), bits).negate();
    }
    Dyadic pi = Constant.PI.enclosed(bits);
    return u.isWithin(5, 2)
        ? pi.scaled(-2).plus(atan(u.cayley(), bits))
        : pi.scaled(-1).minus(atan(new Fraction(u.q(), u.p()), bits)).rounded(bits);
  }

  public static Interval sin(Interval u, int bits) {
    return wave(u, 0, bits);
  }

  public static Interval cos(Interval u, int bits) {
    return u.isPoint() && u.low().signum() == 0 ? Interval.of(Rational.ONE) : wave(u, 1, bits);
  }

  /**
   * Encloses sin(u + quarters pi/2). Its extremes are at the ends, or where the angle is an odd
   * number k of quarter turns. There it is 1 if k = 1 and -1 if k = 3, modulo 4.
   */
  private static Interval wave(Interval u, int quarters, int bits) {
    if (isHuge(u)) {
      return UNIT;
    }
    Angle from = angle(u.low(), bits).turned(quarters);
    if (u.isPoint()) {
      return withinUnit(from.sin().exact());
    }
    Angle to = angle(u.high(), bits).turned(quarters);
    boolean trough = mayPass(from, to, 3);
    boolean crest = mayPass(from, to, 1);
    if (trough && crest) {
      return UNIT;
    }
    Interval ends = withinUnit(hull(from.sin().exact(), to.sin().exact()));
    return new Interval(trough ? UNIT.low() : ends.low(), crest ? UNIT.high() : ends.high());
  }

  /** The tangent rises between its poles, which are at the odd numbers of quarter turns. */
  public static Interval tan(Interval u, int bits) {
    if (!isHuge(u)) {
      Angle from = angle(u.low(), bits);
      Angle to = u.isPoint() ? from : angle(u.high(), bits);
      if (!mayPass(from, to, 1) && !mayPass(from, to, 3)) {
        Interval first = from.tan().exact();
        return u.isPoint() ? first : hull(first, to.tan().exact());
      }
    }
    throw new ArithmeticException("a tangent may be at a pole");
  }

  private static boolean isHuge(Interval u) {
    return Fraction.of(u.low().abs().max(u.high().abs())).scale() > Angle.MOST_BITS;
  }

  private static Angle angle(Rational u, int bits) {
    return Angle.of(Fraction.of(u), bits + GUARD_BITS);
  }

  /** Whether k pi/2 may lie from one angle to another, for a k with this remainder modulo 4. */
  private static boolean mayPass(Angle from, Angle to, int remainder) {
    BigInteger first = from.firstQuarter();
    int ahead = Math.floorMod(remainder - first.intValue(), 4);
    return first.add(BigInteger.valueOf(ahead)).compareTo(to.lastQuarter()) <= 0;
  }

  /** Encloses a function that never falls, from enclosures of its value at a point. */
  private static Interval rising(Interval u, Function<Rational, Interval> function) {
    Interval low = function.apply(u.low());
    return u.isPoint() ? low : new Interval(low.low(), function.apply(u.high()).high());
  }

  private static Interval hull(Interval u, Interval v) {
    return new Interval(u.low().min(v.low()), u.high().max(v.high()));
  }

  private static Interval withinUnit(Interval u) {
    return new Interval(u.low().max(UNIT.low()), u.high().min(UNIT.high()));
  }
}
