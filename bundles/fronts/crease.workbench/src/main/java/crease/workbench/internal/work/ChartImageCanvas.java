package crease.workbench.internal.work;

import crease.charts.ChartWindow.Scales;
import crease.workbench.ChartCanvas;
import crease.workbench.Lane;
import crease.workbench.Theme;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/**
 * Paints the latest image of a chart, and renders a new one when the chart, size, resolution or
 * theme changes.
 */
@SuppressWarnings("serial")
public final class ChartImageCanvas extends JPanel implements ChartCanvas {
  /** The title of a rough chart. */
  static final String PREVIEW = "Preview";

  private static final String WAITING = "Computing…";
  private static final int VEIL = 215;

  private final Lane lane;
  private final Supplier<Theme> theme;
  private Consumer<Graphics2D> overlay = graphics -> {};
  private @Nullable JFreeChart chart;
  private Optional<Scales> scales = Optional.empty();
  private boolean expecting;
  private Dimension natural = new Dimension();
  private @Nullable ChartImage picture;
  private boolean current;
  private boolean drawing;

  /** An empty canvas that draws in a lane of its own. */
  public ChartImageCanvas(Lane lane, Supplier<Theme> theme) {
    this.lane = lane;
    this.theme = theme;
    setName("canvas");
    getAccessibleContext().setAccessibleName(WAITING);
  }

  @Override
  public JComponent component() {
    return this;
  }

  @Override
  public void show(JFreeChart chart, Dimension size) {
    this.chart = chart;
    expecting = false;
    natural = new Dimension(size);
    getAccessibleContext().setAccessibleDescription(WAITING);
    repaint();
  }

  /** Draws the chart with other scales than its own. */
  void setScales(Optional<Scales> wanted) {
    scales = wanted;
    getAccessibleContext().setAccessibleDescription(WAITING);
    repaint();
  }

  /** Keeps the picture as it is, although another chart is on its way. */
  void expectAnother() {
    expecting = true;
    getAccessibleContext().setAccessibleDescription(WAITING);
  }

  /** The plots of the picture; none unless that is current. */
  List<ChartImage.Panel> panels() {
    return currentPicture().map(ChartImage::panels).orElse(List.of());
  }

  @Override
  public void outdate() {
    lane.cancel();
    chart = null;
    current = false;
    drawing = false;
    getAccessibleContext().setAccessibleName(WAITING);
    repaint();
  }

  @Override
  public Optional<Rectangle2D> dataArea() {
    return currentPicture().map(drawn -> drawn.dataArea().getBounds2D());
  }

  private Optional<ChartImage> currentPicture() {
    return Optional.ofNullable(picture)
        .filter(drawn -> current && drawn.request().room().equals(getSize()));
  }

  @Override
  public void overlay(Consumer<Graphics2D> painter) {
    overlay = painter;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics base) {
    Graphics2D graphics = (Graphics2D) base.create();
    requestImage(graphics.getTransform().getScaleX());
    Color paper = theme.get().paper();
    graphics.setColor(paper);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (picture != null) {
      graphics.drawImage(picture.image(), 0, 0, getWidth(), getHeight(), null);
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    if (dataArea().isPresent()) {
      overlay.accept(graphics);
    } else if (!current) {
      graphics.setColor(new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), VEIL));
      graphics.fillRect(0, 0, getWidth(), getHeight());
      graphics.setColor(theme.get().faint());
      graphics.setFont(getFont().deriveFont(getFont().getSize2D() * 1.2f));
      int width = graphics.getFontMetrics().stringWidth(WAITING);
      graphics.drawString(WAITING, (getWidth() - width) / 2, getHeight() / 2);
    }
    graphics.dispose();
  }

  /**
   * Starts rendering, unless that is under way. Cancelling it instead would show nothing while
   * charts arrive in quick succession.
   */
  private void requestImage(double density) {
    if (chart == null || drawing) {
      return;
    }
    ChartImage.RenderRequest request =
        new ChartImage.RenderRequest(chart, scales, natural, getSize(), density, theme.get());
    if (current && picture != null && isSame(picture.request(), request)) {
      return;
    }
    drawing = true;
    lane.start(
        feedback -> {
          try {
            ChartImage drawn = ChartImage.of(request);
            feedback.post(() -> accept(drawn));
          } finally {
            feedback.post(() -> drawing = false);
          }
        });
  }

  /**
   * Compares the charts by identity, since {@link JFreeChart#equals} cannot compare their layers.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(ChartImage.RenderRequest one, ChartImage.RenderRequest other) {
    return one.chart() == other.chart()
        && one.scales().equals(other.scales())
        && one.room().equals(other.room())
        && one.density() == other.density()
        && one.theme() == other.theme();
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isLatest(ChartImage.RenderRequest drawn) {
    return drawn.chart() == chart && drawn.scales().equals(scales) && !expecting;
  }

  private void accept(ChartImage drawn) {
    picture = drawn;
    current = true;
    drawing = false;
    getAccessibleContext()
        .setAccessibleName(Objects.requireNonNullElse(drawn.request().chart().getID(), "Figure"));
    getAccessibleContext().setAccessibleDescription(isLatest(drawn.request()) ? "" : WAITING);
    repaint();
  }
}
