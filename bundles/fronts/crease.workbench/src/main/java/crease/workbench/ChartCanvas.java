package crease.workbench;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jfree.chart.JFreeChart;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Shows a chart, which it draws off Swing's thread at the screen's resolution and in the theme's
 * colours. Use it on Swing's thread.
 */
@ProviderType
public interface ChartCanvas {
  JComponent component();

  /**
   * Shows a chart, which the canvas then owns. The previous picture stays until this one is drawn.
   *
   * @param size the size at which it reads best, as its view gives it
   */
  void show(JFreeChart chart, Dimension size);

  /** Fades the picture and marks it as being computed, until another is shown. */
  void outdate();

  /** The rectangle of the component that the axes enclose; empty unless a picture is current. */
  Optional<Rectangle2D> dataArea();

  /** Paints over each current picture, in the component's coordinates. */
  void overlay(Consumer<Graphics2D> painter);
}
