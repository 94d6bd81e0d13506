package crease.exact.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Encloses a function and, apart from that, its derivatives in some directions. The derivatives
 * follow by the chain rule, and never from the values. An operation throws {@link
 * ArithmeticException} unless it is defined, and smooth near every value of an operand that varies.
 *
 * @param slopes those past its end are 0
 */
public record Jet(TaylorModel value, List<TaylorModel> slopes) {
  private static final Range TWO = Range.of(2);

  /** A whole exponent is taken as such up to this size. */
  private static final double LARGEST_WHOLE = 1e9;

  public Jet {
    slopes = List.copyOf(slopes);
  }

  /** What has the derivative 0 in every direction. */
  public static Jet of(TaylorModel value) {
    return new Jet(value, List.of());
  }

  public static Jet of(Range value) {
    return of(TaylorModel.of(value));
  }

  /** Functions with these values, each of which is the coordinate along one direction. */
  public static List<Jet> variables(List<TaylorModel> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            a ->
                new Jet(
                    values.get(a),
                    IntStream.rangeClosed(0, a)
                        .mapToObj(b -> a == b ? TaylorModel.ONE : TaylorModel.ZERO)
                        .toList()))
        .toList();
  }

  /** The same for the points of a box. */
  public static List<Jet> coordinates(List<Range> box) {
    return variables(box.stream().map(TaylorModel::of).toList());
  }

  /** The derivatives of some functions, as rows, along so many directions. */
  public static Range[][] jacobian(List<Jet> functions, int directions) {
    return functions.stream()
        .map(
            jet ->
                IntStream.range(0, directions)
                    .mapToObj(b -> jet.slope(b).range())
                    .toArray(Range[]::new))
        .toArray(Range[][]::new);
  }

  public TaylorModel slope(int direction) {
    return direction < slopes.size() ? slopes.get(direction) : TaylorModel.ZERO;
  }

  public Jet plus(Jet other) {
    return new Jet(value.plus(other.value), slopes(other, k -> slope(k).plus(other.slope(k))));
  }

  public Jet minus(Jet other) {
    return plus(other.times(Range.ONE.negate()));
  }

  public Jet times(Range factor) {
    return new Jet(value.times(factor), slopes(this, k -> slope(k).times(factor)));
  }

  public Jet times(Jet other) {
    return new Jet(
        value.times(other.value),
        slopes(other, k -> slope(k).times(other.value).plus(value.times(other.slope(k)))));
  }

  /**
   * A constant power. The base must be positive, unless the exponent is one whole number. A square
   * with no directions keeps its polynomial even about 0, where its plain range would be the better
   * linear enclosure: such values are also wanted at the ends of their symbols.
   */
  public Jet pow(Range exponent) {
    if (slopes.isEmpty() && exponent.equals(TWO)) {
      return of(value.square());
    }
    return chain(
        power(value, exponent),
        () ->
            exponent.isZero()
                ? TaylorModel.ZERO
                : power(value, exponent.minus(Range.ONE)).times(exponent));
  }

  /**
   * max(v, 0)^p for a constant p above 1. Its derivative, p max(v, 0)^(p - 1), is continuous. Near
   * 0 only the ranges of both are known, since the second derivative may have no bound.
   */
  public Jet rectifiedPow(Range exponent) {
    Range less = exponent.minus(Range.ONE);
    if (value.range().low() > 0 || less.low() <= 0) {
      return pow(exponent);
    }
    return chain(fromZero(exponent), () -> fromZero(less).times(exponent));
  }

  /** From 0 to a positive power of the greatest value. */
  private TaylorModel fromZero(Range exponent) {
    double high = value.range().high();
    return TaylorModel.of(high > 0 ? power(Range.of(high), exponent).hull(Range.ZERO) : Range.ZERO);
  }

  public Jet exp() {
    TaylorModel result = value.through(Range::exp, Range::exp, Range::exp);
    return chain(result, () -> result);
  }

  public Jet log() {
    return chain(
        value.through(Range::log, v -> v.pow(-1), v -> v.pow(-2).negate()),
        () -> power(value, Range.ONE.negate()));
  }

  public Jet sin() {
    return chain(sine(), this::cosine);
  }

  public Jet cos() {
    return chain(cosine(), () -> sine().times(Range.ONE.negate()));
  }

  /** With t = tan v, the derivatives are 1 + t^2 and 2 t (1 + t^2). */
  public Jet tan() {
    TaylorModel t =
        value.through(
            Range::tan,
            v -> Range.ONE.plus(v.tan().square()),
            v -> TWO.times(v.tan()).times(Range.ONE.plus(v.tan().square())));
    return chain(t, () -> TaylorModel.ONE.plus(power(t, TWO)));
  }

  /** With t = tanh v, the derivatives are 1 - t^2 and 2 t (t^2 - 1). */
  public Jet tanh() {
    TaylorModel t =
        value.through(
            Range::tanh,
            v -> Range.ONE.minus(v.tanh().square()),
            v -> TWO.times(v.tanh()).times(v.tanh().square().minus(Range.ONE)));
    return chain(t, () -> TaylorModel.ONE.minus(power(t, TWO)));
  }

  /** The derivatives are 1 / (1 + v^2) and -2 v / (1 + v^2)^2. */
  public Jet atan() {
    return chain(
        value.through(
            Range::atan,
            v -> Range.ONE.plus(v.square()).pow(-1),
            v -> TWO.negate().times(v).times(Range.ONE.plus(v.square()).pow(-2))),
        () -> power(TaylorModel.ONE.plus(power(value, TWO)), Range.ONE.negate()));
  }

  private TaylorModel sine() {
    return value.through(Range::sin, Range::cos, v -> v.sin().negate());
  }

  private TaylorModel cosine() {
    return value.through(Range::cos, v -> v.sin().negate(), v -> v.cos().negate());
  }

  /** The derivative of the outer function is asked for only if this one has directions. */
  private Jet chain(TaylorModel result, Supplier<TaylorModel> derivative) {
    if (slopes.isEmpty()) {
      return of(result);
    }
    TaylorModel factor = derivative.get();
    return new Jet(result, slopes.stream().map(factor::times).toList());
  }

  /** A slope for each direction that this or another has. */
  private List<TaylorModel> slopes(Jet other, IntFunction<TaylorModel> slope) {
    TaylorModel[] all = new TaylorModel[Math.max(slopes.size(), other.slopes.size())];
    Arrays.setAll(all, slope);
    return List.of(all);
  }

  private static TaylorModel power(TaylorModel base, Range p) {
    if (p.isZero() || p.equals(Range.ONE)) {
      return p.isZero() ? TaylorModel.ONE : base;
    }
    Range less = p.minus(Range.ONE);
    return base.through(
        v -> power(v, p),
        v -> p.times(power(v, less)),
        v -> p.times(less).times(power(v, p.minus(TWO))));
  }

  private static Range power(Range base, Range p) {
    if (p.isPoint() && p.low() == Math.rint(p.low()) && p.magnitude() <= LARGEST_WHOLE) {
      return base.pow((int) p.low());
    }
    if (base.low() <= 0) {
      throw new ArithmeticException(
          "a root, or a power that is not whole, is smooth only where its base is positive");
    }
    return p.times(base.log()).exp();
  }
}
