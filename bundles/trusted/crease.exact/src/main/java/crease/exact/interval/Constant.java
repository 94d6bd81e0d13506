package crease.exact.interval;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A number that is worked out once for each precision that is a power of 2. */
final class Constant {
  /** Machin's formula: pi = 16 atan(1/5) - 4 atan(1/239). */
  static final Constant PI =
      new Constant(
          bits ->
              Series.atan(oneOver(5, bits), bits)
                  .scaled(4)
                  .minus(Series.atan(oneOver(239, bits), bits).scaled(2)));

  /** log 2 = 2 atanh(1/3). */
  static final Constant LOG_TWO =
      new Constant(bits -> Series.atanh(oneOver(3, bits), bits).scaled(1));

  private final IntFunction<Dyadic> formula;
  private final Map<Integer, Dyadic> known = new ConcurrentHashMap<>();

  private Constant(IntFunction<Dyadic> formula) {
    this.formula = formula;
  }

  /** An enclosure to so many bits. It does not depend on what was asked before. */
  Dyadic enclosed(int bits) {
    int precision = 2 * Integer.highestOneBit(bits + Elementary.GUARD_BITS);
    return known.computeIfAbsent(precision, formula::apply).rounded(bits);
  }

  private static Dyadic oneOver(int whole, int bits) {
    return Dyadic.quotient(BigInteger.ONE, BigInteger.valueOf(whole), bits);
  }
}
