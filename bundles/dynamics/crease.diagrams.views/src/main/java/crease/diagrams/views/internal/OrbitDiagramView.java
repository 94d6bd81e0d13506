package crease.diagrams.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.ParameterAxis;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.diagrams.OrbitDiagram;
import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.exact.Interval;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** One variable of an attractor against one parameter. Intervals with no attractor are shaded. */
@Component
public final class OrbitDiagramView implements View<OrbitDiagram> {
  /** How the values with one status are shaded and named. */
  private record Band(Status status, String name, Color color) {}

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
  public JFreeChart chart(OrbitDiagram diagram) {
    Interval range = diagram.box().range(diagram.parameter());
    ParameterAxis across = ParameterAxis.of(diagram.parameter(), range, range);
    ValueAxis axis = across.axis();
    Range xs = axis.getRange();
    List<String> variables = diagram.family().variables();
    int shown = diagram.axes().against(diagram.parameter(), variables);
    Range ys =
        PhasePlane.rangeOf(
            diagram.slices().stream()
                .flatMap(slice -> slice.states().stream())
                .mapToDouble(z -> z.get(shown)));
    Drawing drawing = new Drawing();
    for (Band band : bands(diagram)) {
      shade(drawing, diagram.slices(), band, xs, ys);
    }
    DensityImage cloud = new DensityImage(xs, ys, diagram.slices().size());
    List<Point2D> cycles = new ArrayList<>();
    for (Slice slice : diagram.slices()) {
      double at = across.place(slice.value());
      if (slice.period().isPresent()) {
        slice.states().forEach(z -> cycles.add(new Point2D.Double(at, z.get(shown))));
      } else {
        slice.states().forEach(z -> cloud.add(at, z.get(shown)));
      }
    }
    cloud.draw(drawing, "aperiodic");
    if (!cycles.isEmpty()) {
      drawing.dots("periodic", cycles, Palette.BLUE);
    }
    return HouseStyle.chart(
        drawing.plot(axis, HouseStyle.axis(Captions.variable(variables.get(shown)), ys)),
        "Orbit diagram (estimate)",
        List.of(Captions.map(diagram.family(), diagram.box()), method(diagram)));
  }

  private static List<Band> bands(OrbitDiagram diagram) {
    boolean exits = diagram.slices().stream().anyMatch(slice -> slice.exit().isPresent());
    return List.of(
        new Band(Status.DIVERGED, "all starts diverge", Palette.LIGHT_GREY),
        new Band(Status.UNDEFINED, exits ? "orbits leave the domain" : "no map", Palette.GREY),
        new Band(Status.UNRESOLVED, "not settled", Palette.tint(Palette.ORANGE)));
  }

  private static String method(OrbitDiagram diagram) {
    OrbitDiagram.Settings settings = diagram.settings();
    return "%s values; %s steps after at least %s dropped"
            .formatted(diagram.slices().size(), settings.kept(), settings.dropped())
        + switch (settings.carry()) {
          case NONE -> "";
          case UP -> "; state carried left to right";
          case DOWN -> "; state carried right to left";
        };
  }

  /** Shades each run of slices that have a band's status, to half a step beyond its ends. */
  private static void shade(Drawing drawing, List<Slice> slices, Band band, Range xs, Range ys) {
    double step = xs.getLength() / (slices.size() - 1);
    List<List<Point2D>> bands = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= slices.size(); i++) {
      if (i == slices.size() || slices.get(i).status() != band.status()) {
        if (i > start) {
          double left = xs.getLowerBound() + (start - 0.5) * step;
          double right = xs.getLowerBound() + (i - 0.5) * step;
          bands.add(
              List.of(
                  new Point2D.Double(left, ys.getLowerBound()),
                  new Point2D.Double(right, ys.getLowerBound()),
                  new Point2D.Double(right, ys.getUpperBound()),
                  new Point2D.Double(left, ys.getUpperBound())));
        }
        start = i + 1;
      }
    }
    if (!bands.isEmpty()) {
      drawing.regions(band.name(), bands, band.color(), band.color());
    }
  }
}
