package crease.exact.interval;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Encloses a function of some <em>symbols</em> s0, s1, ..., each of which runs from -1 to 1, in a
 * polynomial of degree 2 whose coefficients are ranges. At every choice of the symbols, the value
 * lies within that polynomial, and in {@link #range}. Unlike a plain range it knows that x - x is
 * 0, and what a smooth function adds to its width is of the third order. Immutable.
 */
public final class TaylorModel {
  private static final Range[] NONE = {};
  private static final Range HALF = Range.of(0.5);

  public static final TaylorModel ZERO = of(Range.ZERO);
  public static final TaylorModel ONE = of(Range.ONE);

  // The coefficients of 1, of each sk, and of each sk sl at its place. Those past the end are 0.
  private final Range free;
  private final Range[] linear;
  private final Range[] quadratic;

  private final Range range;

  private TaylorModel(Range free, Range[] linear, Range[] quadratic, Range range) {
    this.free = free;
    this.linear = linear;
    this.quadratic = quadratic;
    this.range = range;
  }

  public static TaylorModel of(Range constant) {
    return new TaylorModel(constant, NONE, NONE, constant);
  }

  /** The symbol that has an index. */
  public static TaylorModel symbol(int index) {
    Range[] linear = new Range[index + 1];
    Arrays.setAll(linear, k -> k == index ? Range.ONE : Range.ZERO);
    return new TaylorModel(Range.ZERO, linear, NONE, Range.UNIT);
  }

  /** What runs through a range while one symbol runs from -1 to 1. */
  public static TaylorModel spanning(Range range, int index) {
    return symbol(index).onto(range);
  }

  /**
   * What runs through a range while this runs from -1 to 1. It and all that is made of it hold only
   * at the symbols where this does. If there are none, an operation may throw {@link
   * ArithmeticException}.
   */
  public TaylorModel onto(Range target) {
    Range low = Range.of(target.low());
    Range half = Range.of(target.high()).minus(low).times(HALF);
    TaylorModel line = times(half).plus(of(low.plus(half)));
    return new TaylorModel(line.free, line.linear, line.quadratic, target);
  }

  /** The polynomial, for a function whose values are also known to be in a range. */
  private static TaylorModel within(Range free, Range[] linear, Range[] quadratic, Range known) {
    Range sum = free.plus(ofLinear(linear)).plus(ofQuadratic(quadratic));
    if (sum.high() < known.low() || known.high() < sum.low()) {
      throw new ArithmeticException("a value is outside its range");
    }
    Range both = new Range(Math.max(sum.low(), known.low()), Math.min(sum.high(), known.high()));
    return new TaylorModel(free, linear, quadratic, both);
  }

  /** Holds what is left of every value once each symbol times its {@link #slope} is taken away. */
  public Range constant() {
    return free.plus(ofQuadratic(quadratic));
  }

  public Range slope(int symbol) {
    return entry(linear, symbol);
  }

  /** The coefficient of 1. */
  public Range offset() {
    return free;
  }

  /** The coefficient of the product of two symbols. */
  public Range bend(int one, int other) {
    return entry(quadratic, place(one, other));
  }

  /** It does not depend on the symbols from this one on. */
  public int symbols() {
    return linear.length;
  }

  /** Holds every value. */
  public Range range() {
    return range;
  }

  public TaylorModel plus(TaylorModel other) {
    if (range.isZero() || other.range.isZero()) {
      return range.isZero() ? other : this;
    }
    return within(
        free.plus(other.free),
        sum(linear, other.linear),
        sum(quadratic, other.quadratic),
        range.plus(other.range));
  }

  public TaylorModel minus(TaylorModel other) {
    return plus(other.times(Range.ONE.negate()));
  }

  public TaylorModel times(Range factor) {
    if (range.isZero() || factor.isZero()) {
      return ZERO;
    }
    return new TaylorModel(
        free.times(factor), scaled(linear, factor), scaled(quadratic, factor), range.times(factor));
  }

  /** The terms of degree 3 and 4 join the coefficient of 1, with all the values that they have. */
  public TaylorModel times(TaylorModel other) {
    if (symbols() == 0 || other.symbols() == 0) {
      return symbols() == 0 ? other.times(range) : times(other.range);
    }
    Range[] crossed = new Range[place(Math.max(symbols(), other.symbols()), 0)];
    Arrays.fill(crossed, Range.ZERO);
    for (int k = 0; k < symbols(); k++) {
      for (int l = 0; l < other.symbols() && !linear[k].isZero(); l++) {
        crossed[place(k, l)] = crossed[place(k, l)].plus(linear[k].times(other.linear[l]));
      }
    }
    Range mine = ofQuadratic(quadratic);
    Range theirs = ofQuadratic(other.quadratic);
    Range higher =
        mine.times(ofLinear(other.linear).plus(theirs)).plus(theirs.times(ofLinear(linear)));
    return within(
        free.times(other.free).plus(higher),
        sum(scaled(linear, other.free), scaled(other.linear, free)),
        sum(crossed, sum(scaled(quadratic, other.free), scaled(other.quadratic, free))),
        range.times(other.range));
  }

  /** This times itself, which is never negative. */
  TaylorModel square() {
    TaylorModel product = times(this);
    return within(product.free, product.linear, product.quadratic, range.square());
  }

  /**
   * The mean over a symbol s, as a function of the others. A coefficient a may change with s within
   * its range. So the mean of a s is that of (a - m) s, for a fixed m, and the mean of a s^2 lies
   * in a/3.
   */
  public TaylorModel meanOver(int symbol) {
    Range[] lines = linear.clone();
    Range[] products = quadratic.clone();
    Range rest = offCentre(slope(symbol));
    if (symbol < lines.length) {
      lines[symbol] = Range.ZERO;
    }
    for (int k = 0; k < symbols() && place(k, symbol) < products.length; k++) {
      Range a = products[place(k, symbol)];
      rest = rest.plus(k == symbol ? a.over(Range.of(3)) : offCentre(a));
      products[place(k, symbol)] = Range.ZERO;
    }
    return within(free.plus(rest), lines, products, range);
  }

  /** The function of the other symbols that it is where one symbol is 1, or else -1. */
  public TaylorModel atEnd(int symbol, boolean high) {
    if (symbol >= symbols()) {
      return this;
    }
    Range end = high ? Range.ONE : Range.ONE.negate();
    Range[] lines = linear.clone();
    Range[] products = quadratic.clone();
    for (int k = 0; k < symbols() && place(k, symbol) < products.length; k++) {
      lines[k] = lines[k].plus(bend(k, symbol).times(end));
      products[place(k, symbol)] = Range.ZERO;
    }
    Range rest = lines[symbol].times(end);
    lines[symbol] = Range.ZERO;
    return within(free.plus(rest), lines, products, range);
  }

  /**
   * A function f of this, by Taylor's theorem: f(v) = f(m) + f'(m) (v - m) + f''(w) (v - m)^2 / 2
   * for some w between m and v. If the last term cannot be bounded, or is no narrower than all the
   * values of f, the result is just those values.
   *
   * @throws ArithmeticException if f may be undefined
   */
  TaylorModel through(
      UnaryOperator<Range> f, UnaryOperator<Range> slope, UnaryOperator<Range> curvature) {
    Range values = f.apply(range);
    if (symbols() == 0) {
      return of(values);
    }
    Range m = Range.of(range.middle());
    try {
      TaylorModel step = minus(of(m));
      TaylorModel taylor =
          step.times(step)
              .times(curvature.apply(range).times(HALF))
              .plus(step.times(slope.apply(m)))
              .plus(of(f.apply(m)));
      return width(taylor.constant()) < width(values)
          ? within(taylor.free, taylor.linear, taylor.quadratic, values)
          : of(values);
    } catch (ArithmeticException unbounded) {
      return of(values);
    }
  }

  /** The place of sk sl, in the order 00, 10, 11, 20, 21, 22, and so on. */
  private static int place(int k, int l) {
    return k < l ? place(l, k) : k * (k + 1) / 2 + l;
  }

  /** All the values of the terms of degree 1. */
  private static Range ofLinear(Range[] linear) {
    Range sum = Range.ZERO;
    for (Range coefficient : linear) {
      sum = coefficient.isZero() ? sum : sum.plus(eitherSign(coefficient));
    }
    return sum;
  }

  /** All the values of the terms of degree 2. A square is not negative. */
  private static Range ofQuadratic(Range[] quadratic) {
    Range sum = Range.ZERO;
    for (int k = 0; place(k, k) < quadratic.length; k++) {
      for (int l = 0; l <= k; l++) {
        Range a = quadratic[place(k, l)];
        sum = a.isZero() ? sum : sum.plus(l == k ? a.hull(Range.ZERO) : eitherSign(a));
      }
    }
    return sum;
  }

  private static Range eitherSign(Range values) {
    return new Range(-values.magnitude(), values.magnitude());
  }

  private static Range offCentre(Range values) {
    return eitherSign(values.minus(Range.of(values.middle())));
  }

  private static Range entry(Range[] coefficients, int place) {
    return place < coefficients.length ? coefficients[place] : Range.ZERO;
  }

  private static Range[] sum(Range[] first, Range[] second) {
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    Range[] sum = new Range[Math.max(first.length, second.length)];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = entry(first, k).plus(entry(second, k));
    }
    return sum;
  }

  private static Range[] scaled(Range[] coefficients, Range factor) {
    Range[] scaled = new Range[coefficients.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = coefficients[k].isZero() ? Range.ZERO : coefficients[k].times(factor);
    }
    return scaled;
  }

  private static double width(Range range) {
    return range.high() - range.low();
  }

  @Override
  public String toString() {
    return constant() + " + " + Arrays.toString(linear) + " in " + range;
  }
}
