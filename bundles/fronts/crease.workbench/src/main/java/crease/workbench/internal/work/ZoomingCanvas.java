package crease.workbench.internal.work;

import crease.charts.AxisScale;
import crease.charts.ChartWindow;
import crease.charts.ChartWindow.Scales;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Extent;
import crease.workbench.Gestures;
import crease.workbench.Site;
import crease.workbench.ZoomableCanvas;
import crease.workbench.internal.work.ChartImage.Panel;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jfree.chart.JFreeChart;

/** Turns gestures over a chart into its ranges, and tells a pane that would draw those afresh. */
public final class ZoomingCanvas implements ZoomableCanvas {
  private final Site site;
  private final ChartImageCanvas canvas;
  private final CanvasTools tools;
  private final Gestures gestures;
  private Consumer<Optional<Extent>> zoomed = window -> {};
  private BiConsumer<Rational, Rational> clicked = (across, up) -> {};
  private String clickHint = "";
  private Optional<Extent> window = Optional.empty();

  /** The scales that the chart came with. Where it has several panels, those of the last. */
  private Optional<Scales> whole = Optional.empty();

  /** A span of an axis, between two of its shares. */
  private record Span(double from, double to) {
    static final Span ALL = new Span(0, 1);

    static Span scaled(double about, double factor) {
      return new Span(about * (1 - factor), about + (1 - about) * factor);
    }

    static Span moved(double by) {
      return new Span(by, 1 + by);
    }

    Optional<Interval> of(AxisScale scale) {
      return scale.between(from, to);
    }
  }

  /** An empty canvas. */
  public ZoomingCanvas(Site site) {
    this.site = site;
    canvas = new ChartImageCanvas(site.lane(), site::theme);
    tools = new CanvasTools(canvas, this::zoomAboutTheMiddle, () -> moveTo(Optional.empty()));
    gestures = new Gestures(canvas, Gestures.Tool.PAN, new Mouse());
    overlay(graphics -> {});
  }

  /** Tells a listener of each zoom that the user makes. */
  public void onZoom(Consumer<Optional<Extent>> listener) {
    zoomed = listener;
  }

  /** Tells a listener the coordinates of each click. The hint stands beside the coordinates. */
  public void onClick(String hint, BiConsumer<Rational, Rational> listener) {
    clickHint = hint;
    clicked = listener;
  }

  /** Puts a button in the corner opposite to those of the zoom. */
  public void addTool(JComponent button) {
    tools.add(button);
  }

  /** The ranges in sight, if there is a chart. */
  public Optional<Extent> ranges() {
    return wanted().flatMap(scales -> extent(scales, Span.ALL, Span.ALL));
  }

  /** Shows a rough chart until the next one. */
  public void preview(JFreeChart chart, Dimension size) {
    chart.setID(ChartImageCanvas.PREVIEW);
    show(chart, size);
    expectAnother();
  }

  /** Keeps the picture as it is, although another chart is on its way. */
  public void expectAnother() {
    canvas.expectAnother();
  }

  @Override
  public Optional<Extent> window() {
    return window;
  }

  @Override
  public void setWindow(Optional<Extent> next) {
    if (!next.equals(window)) {
      window = next;
      frame();
    }
  }

  /** Drops what it knows of the last chart's axes, since the next may have others. */
  public void forgetAxes() {
    whole = Optional.empty();
  }

  @Override
  public JComponent component() {
    return canvas;
  }

  @Override
  public void show(JFreeChart chart, Dimension size) {
    whole = ChartWindow.scales(chart).stream().reduce((first, second) -> second);
    CanvasTools.makeRoom(chart);
    canvas.show(chart, size);
    frame();
  }

  @Override
  public void outdate() {
    canvas.outdate();
    tools.hideCoordinates();
  }

  @Override
  public Optional<Rectangle2D> dataArea() {
    return canvas.dataArea();
  }

  @Override
  public void overlay(Consumer<Graphics2D> painter) {
    canvas.overlay(painter.andThen(graphics -> gestures.paint(graphics, site.theme().paper())));
  }

  private void frame() {
    tools.show(whole.isPresent(), window.isPresent());
    canvas.setScales(wanted());
  }

  /** What is asked for, which the picture may not show yet. */
  private Optional<Scales> wanted() {
    return whole.map(scales -> window.map(scales::showing).orElse(scales));
  }

  private void zoomAboutTheMiddle(double factor) {
    change(Span.scaled(0.5, factor), Span.scaled(0.5, factor));
  }

  /** A panel that is not the last changes only the axis that it shares with that. */
  private void change(Panel panel, Span across, Span up) {
    Rectangle2D last = canvas.panels().get(canvas.panels().size() - 1).area();
    change(
        panel.area().getX() == last.getX() ? across : Span.ALL,
        panel.area().getY() == last.getY() ? up : Span.ALL);
  }

  private void change(Span across, Span up) {
    wanted()
        .flatMap(scales -> extent(scales, across, up))
        .ifPresent(next -> moveTo(Optional.of(next)));
  }

  /** Empty at the limits of zooming. An axis that is hidden, as beside a strip, keeps its range. */
  private static Optional<Extent> extent(Scales scales, Span across, Span up) {
    Optional<Interval> height = up.of(scales.up()).filter(any -> scales.up().isVisible());
    return across
        .of(scales.across())
        .filter(any -> height.isPresent() || !scales.up().isVisible())
        .map(width -> new Extent(width, height));
  }

  private void moveTo(Optional<Extent> next) {
    setWindow(next);
    tools.hideCoordinates();
    zoomed.accept(next);
  }

  private Optional<Panel> panelAt(Point2D pixel) {
    return canvas.panels().stream().filter(panel -> panel.area().contains(pixel)).findFirst();
  }

  private final class Mouse implements Gestures.Listener {
    @Override
    public Optional<Rectangle2D> areaAt(Point2D pixel) {
      return panelAt(pixel).map(Panel::area);
    }

    @Override
    public void hover(Optional<Point2D> pixel) {
      tools.hideCoordinates();
      pixel.ifPresent(
          at ->
              panelAt(at)
                  .ifPresent(
                      panel ->
                          tools.showCoordinates(panel.reading(at), clickHint, panel.area(), at)));
    }

    @Override
    public void zoom(Point2D pixel, double factor) {
      panelAt(pixel)
          .ifPresent(
              panel ->
                  change(
                      panel,
                      Span.scaled(panel.across(pixel), factor),
                      Span.scaled(panel.up(pixel), factor)));
    }

    @Override
    public void pan(Point2D from, Point2D to) {
      panelAt(from)
          .ifPresent(
              panel ->
                  change(
                      panel,
                      Span.moved(panel.across(from) - panel.across(to)),
                      Span.moved(panel.up(from) - panel.up(to))));
    }

    @Override
    public void box(Point2D from, Point2D to) {
      panelAt(from)
          .ifPresent(
              panel ->
                  change(
                      panel,
                      new Span(panel.across(from), within(panel.across(to))),
                      new Span(panel.up(from), within(panel.up(to)))));
    }

    @Override
    public void click(Point2D pixel) {
      panelAt(pixel).ifPresent(panel -> clicked.accept(panel.x(pixel), panel.y(pixel)));
    }

    private static double within(double share) {
      return Math.max(0, Math.min(1, share));
    }
  }
}
