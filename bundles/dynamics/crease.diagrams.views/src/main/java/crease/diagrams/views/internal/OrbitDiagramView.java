package crease.diagrams.views.internal;

import crease.charts.Drawing;
import crease.charts.View;
import crease.diagrams.OrbitDiagram;
import crease.diagrams.views.DiagramChart;
import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import java.awt.Dimension;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** One variable of an attractor against one parameter. Intervals with no attractor are shaded. */
@Component
public final class OrbitDiagramView implements View<OrbitDiagram> {
  @Override
  public String name() {
    return "diagram";
  }

  @Override
  public String description() {
    return "An orbit diagram: an estimate of the attractor against one parameter";
  }

  @Override
  public Class<OrbitDiagram> subjectType() {
    return OrbitDiagram.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 320);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Extent.OPTION);
  }

  @Override
  public JFreeChart chart(OrbitDiagram diagram) {
    return chart(diagram, Options.NONE);
  }

  @Override
  public JFreeChart chart(OrbitDiagram diagram, Options options) {
    DiagramChart chart = new DiagramChart(diagram, options.find(Extent.OPTION));
    Drawing drawing = new Drawing();
    chart.shadeGaps(drawing);
    return chart.over(drawing, "Orbit diagram (estimate)");
  }
}
