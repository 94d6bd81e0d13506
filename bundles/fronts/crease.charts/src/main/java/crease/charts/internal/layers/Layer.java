package crease.charts.internal.layers;

import crease.base.Interruption;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** One thing drawn on a plot, above those that were added before it. */
@SuppressWarnings("serial")
public abstract class Layer extends AbstractXYAnnotation {
  abstract void paint(Graphics2D graphics, PlotFrame frame);

  @Override
  public final void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int rendererIndex,
      @Nullable PlotRenderingInfo info) {
    Interruption.check();
    paint(graphics, new PlotFrame(area, xAxis, yAxis, new Panel(plot).isUpright()));
  }
}
