package crease.charts;

import crease.base.BadInputException;
import crease.charts.internal.text.MathAxis;
import crease.exact.Interval;
import crease.exact.Rational;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;

/**
 * A parameter along one side of a plane. Where its range is too narrow for its ticks to differ in a
 * few digits, the axis shows the distance from an exact origin.
 */
public record ParameterAxis(String name, Interval frame, Rational origin) {
  private static final Rational NARROWEST = Rational.of(1, 10_000);

  /** An axis that spans {@code frame}, which surrounds the {@code range} that was asked for. */
  public static ParameterAxis of(String name, Interval range, Interval frame) {
    boolean narrow = frame.width().isBelow(range.low().abs().times(NARROWEST));
    return new ParameterAxis(name, frame, narrow ? range.low() : Rational.ZERO);
  }

  /** The coordinate of a value on this axis: its distance from the origin, with its sign. */
  public double place(Rational value) {
    return value.minus(origin).toDouble();
  }

  /** The chart's axis; a {@link BadInputException} if doubles cannot span the frame. */
  public ValueAxis axis() {
    double low = place(frame.low());
    double high = place(frame.high());
    if (!(high - low > Double.MIN_NORMAL && Double.isFinite(high - low))) {
      throw new BadInputException("the range of " + name + " is beyond drawing; rescale the map");
    }
    return MathAxis.shifted(Captions.variable(name), origin, new Range(low, high));
  }
}
