package crease.workbench.internal.panes;

import crease.analysis.Paragraph;
import crease.charts.View;
import crease.figure.Subject;
import crease.workbench.Exhibit;
import crease.workbench.Theme;
import crease.workbench.internal.panes.ReportText.Style;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.osgi.service.component.annotations.Component;

/** Sets a report on one white page, as long as it needs, so that it exports as a figure does. */
@Component
public final class PrintView implements View<PrintView.PrintedReport> {
  private static final String NAME = "report";
  private static final int WIDTH = 540;
  private static final int MARGIN = 24;
  private static final float LEADING = 1.3f;
  private static final Font BASE = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  record PrintedReport(List<Paragraph> paragraphs) implements Subject {}

  /** Words that fit the width, and how far down the page they stand. */
  record PrintedLine(Style style, String words, float baseline) {}

  static Exhibit.Figure figure(List<Paragraph> paragraphs) {
    return new Exhibit.Figure(NAME, new PrintedReport(paragraphs));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "A report of the window, as a page";
  }

  @Override
  public Class<PrintedReport> subjectType() {
    return PrintedReport.class;
  }

  @Override
  public Dimension size(PrintedReport text) {
    double last = lines(text).stream().mapToDouble(PrintedLine::baseline).max().orElse(0);
    return new Dimension(WIDTH, (int) last + MARGIN);
  }

  @Override
  public JFreeChart chart(PrintedReport text) {
    JFreeChart chart = new JFreeChart(null, BASE, new PagePlot(lines(text)), false);
    chart.setBackgroundPaint(Theme.LIGHT.paper());
    return chart;
  }

  static List<PrintedLine> lines(PrintedReport text) {
    List<PrintedLine> lines = new ArrayList<>();
    float y = MARGIN;
    for (Paragraph paragraph : text.paragraphs()) {
      Style style = Style.of(paragraph);
      Font font = style.font(BASE);
      y += style.spaceAbove(BASE);
      for (String words :
          wrapped(paragraph.markedText(), font, WIDTH - 2 * MARGIN - style.indent(BASE))) {
        y += LEADING * font.getSize2D();
        lines.add(new PrintedLine(style, words, y));
      }
    }
    return lines;
  }

  private static List<String> wrapped(String text, Font font, float width) {
    List<String> pieces = new ArrayList<>();
    for (String line : text.lines().filter(line -> !line.isEmpty()).toList()) {
      AttributedString styled = new AttributedString(line, Map.of(TextAttribute.FONT, font));
      LineBreakMeasurer breaks = new LineBreakMeasurer(styled.getIterator(), METRICS);
      while (breaks.getPosition() < line.length()) {
        int end = breaks.nextOffset(width);
        pieces.add(line.substring(breaks.getPosition(), end));
        breaks.setPosition(end);
      }
    }
    return pieces;
  }

  @SuppressWarnings("serial")
  private static final class PagePlot extends Plot {
    private final List<PrintedLine> lines;

    PagePlot(List<PrintedLine> lines) {
      this.lines = lines;
    }

    @Override
    public String getPlotType() {
      return NAME;
    }

    @Override
    public void draw(
        Graphics2D graphics,
        Rectangle2D area,
        Point2D anchor,
        PlotState parent,
        PlotRenderingInfo info) {
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, METRICS.getFractionalMetricsHint());
      for (PrintedLine line : lines) {
        graphics.setFont(line.style().font(BASE));
        graphics.setColor(line.style().colour(Theme.LIGHT));
        graphics.drawString(line.words(), MARGIN + line.style().indent(BASE), line.baseline());
      }
    }
  }
}
