package crease.model.formula;

import static crease.model.formula.Enclosures.minus;
import static crease.model.formula.Enclosures.over;
import static crease.model.formula.Enclosures.plus;
import static crease.model.formula.Enclosures.times;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntFunction;

/**
 * Encloses the elementary functions. Each brings its argument near 0 by an identity, and sums a
 * {@link #series} there in interval arithmetic.
 */
final class Elementary {
  private static final Interval ZERO = exactly(0);
  private static final Interval ONE = exactly(1);
  private static final Interval TWO = exactly(2);

  /** A series ends at a term that is this share of its first. */
  private static final Rational NEGLIGIBLE = Rational.parse("1e-55");

  /** A square root is found to so many binary places, relative to its size. */
  private static final int ROOT_BITS = 200;

  /** exp of more than this, either way, would have some 4,000 digits. */
  private static final Rational LARGEST_EXPONENT = Rational.of(10_000);

  /** From here on, 1 - tanh is below 2 exp(-200), and so below {@link #NEGLIGIBLE}. */
  private static final Rational SATURATED = Rational.of(100);

  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  private static final Interval PI =
      minus(
          times(exactly(16), oddSeries(Interval.of(Rational.of(1, 5)), -1)),
          times(exactly(4), oddSeries(Interval.of(Rational.of(1, 239)), -1)));

  private Elementary() {}

  static Interval pi() {
    return PI;
  }

  /** sqrt(p/q) = sqrt(p q 4^k) / (q 2^k), and a whole number's root lies between two others. */
  static Interval sqrt(Rational u) {
    if (u.signum() < 0) {
      throw new ArithmeticException("a square root needs a number that is not negative");
    }
    BigInteger square = u.numerator().multiply(u.denominator()).shiftLeft(2 * ROOT_BITS);
    BigInteger root = square.sqrt();
    BigInteger above = root.pow(2).equals(square) ? root : root.add(BigInteger.ONE);
    BigInteger divisor = u.denominator().shiftLeft(ROOT_BITS);
    return new Interval(Rational.of(root, divisor), Rational.of(above, divisor));
  }

  /** exp u = exp(u / 2^k)^(2^k), where |u / 2^k| is below 1/2. */
  static Interval exp(Rational u) {
    if (u.abs().isAbove(LARGEST_EXPONENT)) {
      throw new ArithmeticException("exp takes numbers from -10000 to 10000");
    }
    BigInteger parts = BigInteger.TWO.shiftLeft(Enclosures.floor(u.abs()).numerator().bitLength());
    Interval t = Interval.of(u.over(Rational.of(parts, BigInteger.ONE)));
    return Enclosures.wholePower(series(ONE, t, n -> Rational.of(1, n)), parts);
  }

  /** log u = k log 2 + log(u / 2^k), where u / 2^k lies between 1/2 and 2. */
  static Interval log(Rational u) {
    if (u.signum() <= 0) {
      throw new ArithmeticException("a logarithm needs a positive number");
    }
    int k = u.numerator().bitLength() - u.denominator().bitLength();
    Rational power = Rational.of(2).pow(Math.abs(k));
    Interval rest = logNearOne(k < 0 ? u.times(power) : u.over(power));
    return k == 0 ? rest : plus(rest, times(exactly(k), logNearOne(Rational.of(2))));
  }

  /** log u = 2 atanh((u - 1)/(u + 1)). */
  private static Interval logNearOne(Rational u) {
    Rational t = u.minus(Rational.ONE).over(u.plus(Rational.ONE));
    return times(TWO, oddSeries(Interval.of(t), 1));
  }

  /** tanh u = 1 - 2/(exp(2u) + 1), and it is odd. */
  static Interval tanh(Rational u) {
    if (u.signum() < 0) {
      return Enclosures.negate(tanh(u.negate()));
    }
    if (u.isAbove(SATURATED)) {
      return new Interval(Rational.ONE.minus(NEGLIGIBLE), Rational.ONE);
    }
    return minus(ONE, over(TWO, plus(exp(u.plus(u)), ONE)));
  }

  /** atan t = 2 atan(t/(1 + sqrt(1 + t^2))). Twice over, that leaves |t| below tan(pi/8). */
  static Interval atan(Rational u) {
    Interval t = Interval.of(u);
    for (int halving = 0; halving < 2; halving++) {
      Interval root = Enclosures.rising(plus(ONE, square(t)), Elementary::sqrt);
      t = over(t, plus(ONE, root));
    }
    return times(exactly(4), oddSeries(t, -1));
  }

  /**
   * Encloses sin(u + quarters pi/2). Between its ends it is monotonic, except where the argument is
   * an odd number of quarter turns, and the value is 1 or -1.
   */
  static Interval wave(Interval u, int quarters) {
    Interval turns = plus(over(times(TWO, u), PI), exactly(quarters));
    if (turns.width().isAbove(Rational.of(4))) {
      return new Interval(Rational.ONE.negate(), Rational.ONE);
    }
    Interval values = wave(u.low(), quarters);
    if (u.isPoint()) {
      return values;
    }
    values = Enclosures.hull(values, wave(u.high(), quarters));
    Rational first = Enclosures.floor(turns.low().negate()).negate();
    for (Rational k = first; !k.isAbove(turns.high()); k = k.plus(Rational.ONE)) {
      if (k.numerator().testBit(0)) {
        values = Enclosures.hull(values, exactly(k.numerator().testBit(1) ? -1 : 1));
      }
    }
    return values;
  }

  /**
   * With u = t + k pi/2 for the nearest k, the value is one of sin t, cos t and their negatives.
   */
  private static Interval wave(Rational u, int quarters) {
    Rational k = Enclosures.floor(u.plus(u).over(PI.low()).plus(Rational.of(1, 2)));
    Interval t = minus(Interval.of(u), over(times(Interval.of(k), PI), TWO));
    if (Enclosures.abs(t).high().isAbove(Rational.ONE)) {
      // The argument is so large that pi is not known closely enough.
      return new Interval(Rational.ONE.negate(), Rational.ONE);
    }
    BigInteger phase = k.numerator().add(BigInteger.valueOf(quarters));
    Interval value =
        phase.testBit(0)
            ? series(ONE, square(t), n -> Rational.of(-1, (2L * n - 1) * 2 * n))
            : series(t, square(t), n -> Rational.of(-1, (2L * n + 1) * 2 * n));
    return phase.testBit(1) ? Enclosures.negate(value) : value;
  }

  /** t + s t^3/3 + t^5/5 + s t^7/7 + ...: atanh for s = 1, atan for s = -1. Needs t^2 &lt;= 1/2. */
  private static Interval oddSeries(Interval t, int s) {
    return series(t, square(t), n -> Rational.of(s * (2L * n - 1), 2L * n + 1));
  }

  /**
   * The sum of terms, each of which is the one before times {@code factor} and times the ratio for
   * its number, counted from 1. No term may be more than half the size of the one before, so that
   * all from some term on add up to at most twice its size.
   */
  private static Interval series(Interval first, Interval factor, IntFunction<Rational> ratio) {
    Interval shortFactor = shortened(factor);
    Rational negligible = Enclosures.abs(first).high().times(NEGLIGIBLE);
    Interval sum = ZERO;
    Interval term = first;
    for (int n = 1; Enclosures.abs(term).high().isAbove(negligible); n++) {
      sum = plus(sum, term);
      term = shortened(times(times(term, shortFactor), Interval.of(ratio.apply(n))));
    }
    Rational rest = Enclosures.abs(term).high().times(Rational.of(2));
    return plus(sum, new Interval(rest.negate(), rest));
  }

  /** Rounds outwards even a point, whose digits would otherwise multiply. */
  private static Interval shortened(Interval u) {
    return new Interval(
        Rational.of(u.low().round(Enclosures.WORKING_DIGITS, RoundingMode.FLOOR)),
        Rational.of(u.high().round(Enclosures.WORKING_DIGITS, RoundingMode.CEILING)));
  }

  private static Interval square(Interval t) {
    return times(Enclosures.abs(t), Enclosures.abs(t));
  }

  private static Interval exactly(int whole) {
    return Interval.of(Rational.of(whole));
  }
}
