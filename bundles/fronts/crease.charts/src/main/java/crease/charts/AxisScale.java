package crease.charts;

import crease.base.BadInputException;
import crease.charts.internal.text.MathAxis;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.ShortDecimals;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.ValueAxis;

/**
 * The values along an axis, as a user reads them. A place on the axis is a <em>share</em>: 0 at its
 * left or bottom end, and 1 at the other. Immutable.
 */
public final class AxisScale {
  /** A value is rounded to about this share of the axis. */
  private static final double GRAIN = 1e-3;

  /** Doubles cannot draw a range that is narrower than this share of its ends. */
  private static final double THINNEST = 1e-12;

  /** Gestures stay so many times clear of what doubles cannot draw. */
  private static final double MARGIN = 100;

  /** The ends of a range stay within 10 to this power, and its length above the reciprocal. */
  private static final int DECADES = 280;

  private final String name;
  private final Rational origin;
  private final double roundedOrigin;
  private final boolean logarithmic;
  private final boolean visible;

  // At the shares 0 and 1: the distance from the origin, or the logarithm to base 10.
  private final double start;
  private final double end;

  private AxisScale(
      String name,
      Rational origin,
      boolean logarithmic,
      boolean visible,
      double start,
      double end) {
    this.name = name;
    this.origin = origin;
    this.roundedOrigin = origin.toDouble();
    this.logarithmic = logarithmic;
    this.visible = visible;
    this.start = start;
    this.end = end;
  }

  /** The scale that an axis has now. */
  public static AxisScale of(ValueAxis axis) {
    boolean stock = holdsPowers(axis);
    double low = stock ? Math.log10(axis.getLowerBound()) : axis.getLowerBound();
    double high = stock ? Math.log10(axis.getUpperBound()) : axis.getUpperBound();
    Optional<MathAxis> own =
        Optional.of(axis).filter(MathAxis.class::isInstance).map(MathAxis.class::cast);
    return new AxisScale(
        own.map(MathAxis::quantity)
            .map(HouseStyle::plain)
            .orElse(Objects.requireNonNullElse(axis.getLabel(), "")),
        own.map(MathAxis::origin).orElse(Rational.ZERO),
        stock || own.filter(MathAxis::isLogarithmic).isPresent(),
        axis.isVisible(),
        axis.isInverted() ? high : low,
        axis.isInverted() ? low : high);
  }

  /** What the axis measures, as plain text. */
  public String name() {
    return name;
  }

  /** False for an axis that is not drawn, such as the one up a strip. */
  public boolean isVisible() {
    return visible;
  }

  /** The value at a share, as a short decimal. */
  public Rational valueAt(double share) {
    return value(place(share), GRAIN * Math.abs(end - start));
  }

  /** The value at a share, in floating point. */
  public double doubleAt(double share) {
    return logarithmic ? Math.pow(10, place(share)) : roundedOrigin + place(share);
  }

  /** The share at which a value lies; not finite if the axis has no place for it. */
  public double shareOf(Rational value) {
    return (place(value) - start) / (end - start);
  }

  /** The range between two shares, with short decimal ends; empty if doubles could not draw it. */
  public Optional<Interval> between(double one, double other) {
    double low = Math.min(place(one), place(other));
    double high = Math.max(place(one), place(other));
    double grain = GRAIN * (high - low);
    return isDrawable(low, high, MARGIN * THINNEST)
        ? Optional.of(new Interval(value(low, grain), value(high, grain)))
        : Optional.empty();
  }

  /**
   * This scale over another range.
   *
   * @throws BadInputException if that cannot be drawn
   */
  public AxisScale showing(Interval range) {
    if (logarithmic && range.low().signum() <= 0) {
      throw new BadInputException(
          "the axis of %s is logarithmic, so its range must be positive, unlike %s"
              .formatted(name, range));
    }
    double low = place(range.low());
    double high = place(range.high());
    if (!isDrawable(low, high, THINNEST)) {
      throw new BadInputException(
          "the range %s is too narrow or too wide to draw".formatted(range));
    }
    return start < end
        ? new AxisScale(name, origin, logarithmic, visible, low, high)
        : new AxisScale(name, origin, logarithmic, visible, high, low);
  }

  /** Gives its range to the axis that it came from. */
  void applyTo(ValueAxis axis) {
    double low = Math.min(start, end);
    double high = Math.max(start, end);
    if (holdsPowers(axis)) {
      axis.setRange(Math.pow(10, low), Math.pow(10, high));
    } else {
      axis.setRange(low, high);
    }
  }

  /** JFreeChart's logarithmic axes hold the values themselves, and ours their logarithms. */
  private static boolean holdsPowers(ValueAxis axis) {
    return (axis instanceof LogAxis || axis instanceof LogarithmicAxis) && axis.getLowerBound() > 0;
  }

  private boolean isDrawable(double low, double high, double thinnest) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    double least = thinnest * (logarithmic ? Math.max(1, size) : size);
    return size < (logarithmic ? DECADES : Math.pow(10, DECADES))
        && high - low > Math.max(least, Math.pow(10, -DECADES));
  }

  private double place(double share) {
    return start + share * (end - start);
  }

  private double place(Rational value) {
    return logarithmic ? Math.log10(value.toDouble()) : value.minus(origin).toDouble();
  }

  private Rational value(double place, double grain) {
    if (logarithmic) {
      double power = Math.pow(10, place);
      return ShortDecimals.round(exactly(power), exactly(power * Math.min(grain, 1)));
    }
    return ShortDecimals.round(origin.plus(exactly(place)), exactly(grain));
  }

  private static Rational exactly(double value) {
    return Rational.of(BigDecimal.valueOf(value));
  }
}
