package crease.charts.internal.text;

import crease.exact.Rational;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis whose label is {@link MathText}, and whose ticks do not depend on the locale. */
@SuppressWarnings("serial")
public final class MathAxis extends NumberAxis {
  private static final float LABEL_SIZE = 11;
  private static final float TICK_SIZE = 9;
  private static final double LABEL_GAP = 2;
  private static final double POINTS_PER_TICK = 36;

  /** The room between a plot and the edge of its page, in the house style. */
  private static final double RIGHT_MARGIN = 15;

  private final Ticks ticks;
  private final Range home;
  private final String quantity;
  private Rational origin = Rational.ZERO;

  /** An axis that shows the range {@code home}, and returns to it when a zoom is undone. */
  public MathAxis(String markup, Range home, Ticks ticks) {
    super(markup);
    this.ticks = ticks;
    this.home = home;
    quantity = markup;
    setRange(home);
    setLabelFont(Typeface.UPRIGHT.at(LABEL_SIZE));
    setLabelPaint(Color.BLACK);
    setTickLabelFont(Typeface.UPRIGHT.at(TICK_SIZE));
    setTickLabelPaint(Color.BLACK);
    setTickMarkPaint(Color.BLACK);
    setTickMarkStroke(new BasicStroke(0.5f));
    setTickMarkOutsideLength(3);
    setAxisLineVisible(false);
  }

  /** An axis of the distance from an origin, whose label names both. */
  public static MathAxis shifted(String markup, Rational origin, Range home) {
    MathAxis axis = new MathAxis(markup, home, Ticks.DECIMAL);
    axis.origin = origin;
    axis.rename(markup);
    return axis;
  }

  /** Gives it another label. One that counts from an origin still says so. */
  public void rename(String markup) {
    String shift = origin.signum() == 0 ? "" : (origin.signum() > 0 ? " − " : " + ") + origin.abs();
    setLabel(markup + shift);
  }

  /** The markup of what it measures, whatever its label has become. */
  public String quantity() {
    return quantity;
  }

  /** The value whose coordinate is 0. */
  public Rational origin() {
    return origin;
  }

  /** Whether its coordinates are the logarithms of its values, to base 10. */
  public boolean isLogarithmic() {
    return ticks == Ticks.LOGARITHM || ticks == Ticks.COUNT;
  }

  @Override
  protected void autoAdjustRange() {
    // The superclass's constructor may call this before the field is set.
    if (home != null) {
      setRange(home, false, false);
    }
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double length = across ? area.getWidth() : area.getHeight();
    int most = (int) Math.max(3, length / (across ? POINTS_PER_TICK : 0.75 * POINTS_PER_TICK));
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<Ticks.Tick> marks = ticks.within(getRange(), most);
    while (across && most > 2 && marks.size() * roomFor(marks) > length) {
      marks = ticks.within(getRange(), --most);
    }
    return marks.stream()
        .map(
            tick ->
                new NumberTick(
                    tick.value(),
                    across && isCutOff(tick, length) ? "" : tick.label(),
                    anchor,
                    anchor,
                    0))
        .toList();
  }

  /** Whether a label would run off the page, past the right end of an axis of some length. */
  private boolean isCutOff(Ticks.Tick tick, double length) {
    double toTheEnd = (getUpperBound() - tick.value()) / getRange().getLength() * length;
    return new MathText(tick.label(), TICK_SIZE).width() / 2 > toTheEnd + RIGHT_MARGIN;
  }

  /** The width that the longest label needs, with a gap to the next. */
  private static double roomFor(List<Ticks.Tick> marks) {
    return marks.stream()
        .mapToDouble(tick -> new MathText(tick.label(), TICK_SIZE).width() + TICK_SIZE / 2)
        .max()
        .orElse(0);
  }

  @Override
  protected Rectangle2D getLabelEnclosure(Graphics2D graphics, RectangleEdge edge) {
    double depth =
        getLabel().isEmpty() ? 0 : new MathText(getLabel(), LABEL_SIZE).height() + 2 * LABEL_GAP;
    return new Rectangle2D.Double(0, 0, depth, depth);
  }

  @Override
  protected AxisState drawLabel(
      String markup,
      Graphics2D graphics,
      Rectangle2D plotArea,
      Rectangle2D dataArea,
      RectangleEdge edge,
      AxisState state) {
    MathText text = new MathText(markup, LABEL_SIZE);
    AffineTransform upright = graphics.getTransform();
    graphics.setPaint(getLabelPaint());
    if (RectangleEdge.isTopOrBottom(edge)) {
      text.draw(graphics, dataArea.getCenterX() - text.width() / 2, state.getCursor() + LABEL_GAP);
    } else {
      // At the margin, so that the labels of stacked plots line up.
      graphics.translate(plotArea.getX(), dataArea.getCenterY());
      graphics.rotate(-Math.PI / 2);
      text.draw(graphics, -text.width() / 2, 0);
    }
    graphics.setTransform(upright);
    state.moveCursor(text.height() + 2 * LABEL_GAP, edge);
    return state;
  }
}
