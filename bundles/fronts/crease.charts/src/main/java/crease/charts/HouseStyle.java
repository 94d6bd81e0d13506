package crease.charts;

import crease.charts.internal.text.MathAxis;
import crease.charts.internal.text.MathLegend;
import crease.charts.internal.text.MathText;
import crease.charts.internal.text.MathTitle;
import crease.charts.internal.text.Ticks;
import crease.charts.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/**
 * The look that all figures share. Lengths are in printer's points.
 *
 * <p>Titles, axis labels and legend labels are <em>markup</em>: between dollar signs, letters are
 * italic and {@code _} and {@code ^} make scripts, as in {@code "$τ_L$ against $p_{max}$"}. Pass a
 * user's text through {@link #literal}.
 */
public final class HouseStyle {
  private HouseStyle() {}

  /** A chart of the plot under a title and lines of notes, with the plot's legend below. */
  public static JFreeChart chart(Plot plot, String title, List<String> notes) {
    JFreeChart chart = new JFreeChart(null, Typeface.UPRIGHT.at(11), plot, false);
    chart.setID(plain(title));
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(5, 3, 4, 3));
    RenderingHints hints = chart.getRenderingHints();
    hints.put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    hints.put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    hints.put(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    chart.addSubtitle(new MathTitle(title, 11, Color.BLACK));
    notes.forEach(note -> chart.addSubtitle(new MathTitle(note, 8.5f, Palette.DARK_GREY)));
    chart.addSubtitle(new MathLegend(plot, 9));
    plot.setInsets(new RectangleInsets(6, 3, 0, 12));
    return chart;
  }

  /** An empty framed plot, for a view that brings its own datasets and renderers. */
  public static XYPlot plot(ValueAxis xAxis, ValueAxis yAxis) {
    XYPlot plot = new XYPlot(null, xAxis, yAxis, null);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(line(0.6));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    return plot;
  }

  /** A linear axis, for the bottom or the left of a plot. */
  public static ValueAxis axis(String label, Range range) {
    return new MathAxis(label, range, Ticks.DECIMAL);
  }

  /** An axis of directions, from 0 to pi. */
  public static ValueAxis angleAxis(String label) {
    return new MathAxis(label, new Range(0, Math.PI), Ticks.ANGLE);
  }

  /** An axis marked in powers of ten. Its range and its data are base-10 logarithms. */
  public static ValueAxis logarithmAxis(String label, Range logarithms) {
    return new MathAxis(label, logarithms, Ticks.LOGARITHM);
  }

  /** A line of this width: solid, or broken by alternate lengths of ink and gap. */
  public static Stroke line(double width, float... dashes) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /** The plain text of some markup, with subscripts and superscripts as ordinary characters. */
  public static String plain(String markup) {
    return new MathText(markup, 11).plain();
  }

  /** The markup that shows this text as it is. */
  public static String literal(String text) {
    return MathText.escape(text);
  }
}
