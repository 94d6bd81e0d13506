package crease.charts.internal.views;

import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.internal.text.MathAxis;
import crease.charts.internal.text.Ticks;
import crease.figure.Legend;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.UnitType;
import org.jfree.data.Range;

/** The ramp, spread over a range of amounts. */
public record ColourBar(Range amounts, Legend.Scale scale) implements PaintScale {
  /** The share of the figure's width that is left free on each side. */
  private static final double MARGIN = 0.18;

  /** The range of some amounts, if there are any. One alone gets a margin. */
  public static Optional<Range> span(DoubleSummaryStatistics all) {
    if (all.getCount() == 0) {
      return Optional.empty();
    }
    double margin = all.getMin() < all.getMax() ? 0 : Math.max(1e-3, Math.abs(all.getMin()) / 10);
    return Optional.of(new Range(all.getMin() - margin, all.getMax() + margin));
  }

  /** The bar with its scale, to stand below a plot. */
  Title legend(String label) {
    Ticks ticks = scale == Legend.Scale.COUNTS ? Ticks.COUNT : Ticks.DECIMAL;
    PaintScaleLegend bar = new PaintScaleLegend(this, new MathAxis(label, amounts, ticks));
    bar.setPosition(RectangleEdge.BOTTOM);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    bar.setStripWidth(7);
    bar.setStripOutlineVisible(true);
    bar.setStripOutlinePaint(Color.BLACK);
    bar.setStripOutlineStroke(HouseStyle.line(0.5));
    bar.setAxisOffset(0);
    bar.setMargin(new RectangleInsets(UnitType.RELATIVE, 0.07, MARGIN, 0, MARGIN));
    return bar;
  }

  @Override
  public double getLowerBound() {
    return amounts.getLowerBound();
  }

  @Override
  public double getUpperBound() {
    return amounts.getUpperBound();
  }

  @Override
  public Color getPaint(double amount) {
    return Palette.ramp((amount - amounts.getLowerBound()) / amounts.getLength(), scale);
  }
}
