package crease.exact.interval;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;

/**
 * The Taylor series at 0, summed in fixed point with so many binary places. Those of odd functions
 * are t times a sum near 1, so they keep their relative accuracy however small t is.
 */
final class Series {
  private Series() {}

  /** 1 + t + t^2/2! + ..., for |t| up to 1/2. */
  static Dyadic exp(Dyadic t, int places) {
    return sum(t, n -> 1, n -> n, places);
  }

  /** exp t - 1 = t (1 + t/2! + t^2/3! + ...), for |t| up to 1/2. */
  static Dyadic expMinusOne(Dyadic t, int places) {
    return t.times(sum(t, n -> 1, n -> n + 1L, places));
  }

  /** 1 - t^2/2! + t^4/4! - ..., for |t| up to 1. */
  static Dyadic cos(Dyadic t, int places) {
    return sum(t.times(t).scaled(-1).negate(), n -> 1, n -> n * (2L * n - 1), places);
  }

  /** t (1 - t^2/3! + t^4/5! - ...), for |t| up to 1. */
  static Dyadic sin(Dyadic t, int places) {
    return t.times(sum(t.times(t).scaled(-1).negate(), n -> 1, n -> n * (2L * n + 1), places));
  }

  /** t (1 - t^2/3 + t^4/5 - ...), for t^2 up to 1/2. */
  static Dyadic atan(Dyadic t, int places) {
    return t.times(sum(t.times(t).negate(), n -> 2L * n - 1, n -> 2L * n + 1, places));
  }

  /** t (1 + t^2/3 + t^4/5 + ...), for t^2 up to 1/2. */
  static Dyadic atanh(Dyadic t, int places) {
    return t.times(sum(t.times(t), n -> 2L * n - 1, n -> 2L * n + 1, places));
  }

  /**
   * Encloses the sum of a(0) = 1 and a(n) = a(n-1) x p(n)/q(n), for every x of an interval within
   * [-1/2, 1/2]. It needs 0 &lt; p(n) &lt;= q(n), and p(n) &lt; q(n) from n = 2 on.
   *
   * <p>Count in units of the last place, and let the interval be w wide. The computed term uses its
   * low end for x, and is rounded twice, by less than 1 each time. As no term is above a(0), its
   * error is e(n) &lt;= e(n-1)/2 + w + 2, and so at most e = 2 (w + 2). The sum stops at the first
   * N whose computed term is 0. Then |a(N)| &lt;= e, and since terms at least halve, all that are
   * left out add up to at most 2 e. With the N - 1 inexact terms, the error is at most (N + 1) e.
   */
  private static Dyadic sum(Dyadic x, IntToLongFunction p, IntToLongFunction q, int places) {
    Dyadic fixed = x.inUnits(-places);
    BigInteger term = BigInteger.ONE.shiftLeft(places);
    if (fixed.low().abs().max(fixed.high().abs()).compareTo(term.shiftRight(1)) > 0) {
      throw new IllegalArgumentException("the argument of a series is not near 0");
    }
    BigInteger sum = BigInteger.ZERO;
    int n = 0;
    while (term.signum() != 0) {
      sum = sum.add(term);
      n++;
      term =
          term.multiply(fixed.low())
              .shiftRight(places)
              .multiply(BigInteger.valueOf(p.applyAsLong(n)))
              .divide(BigInteger.valueOf(q.applyAsLong(n)));
    }
    BigInteger width = fixed.high().subtract(fixed.low());
    BigInteger error = width.add(BigInteger.TWO).multiply(BigInteger.valueOf(2L * (n + 1)));
    return new Dyadic(sum.subtract(error), sum.add(error), -places);
  }
}
