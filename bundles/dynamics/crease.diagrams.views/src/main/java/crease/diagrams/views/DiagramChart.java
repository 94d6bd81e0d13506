package crease.diagrams.views;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.ParameterAxis;
import crease.charts.PhasePlane;
import crease.diagrams.OrbitDiagram;
import crease.diagrams.OrbitDiagram.Slice;
import crease.diagrams.OrbitDiagram.Status;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Extent;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/**
 * The axes and the layers of an orbit diagram. A view may draw more between its gaps and its
 * orbits.
 */
public final class DiagramChart {
  /** How the values with one status are shaded and named. */
  private record Band(Status status, String name, Color color) {}

  private final OrbitDiagram diagram;
  private final ParameterAxis across;
  private final int shown;
  private final Range xs;
  private final Range ys;

  /** With axes that hold all of a diagram. */
  public DiagramChart(OrbitDiagram diagram) {
    this(diagram, Optional.empty());
  }

  /** With the range up of a window, if it has one, which then gets all the rows of the image. */
  public DiagramChart(OrbitDiagram diagram, Optional<Extent> window) {
    Interval range = diagram.box().range(diagram.parameter());
    this.diagram = diagram;
    this.across = ParameterAxis.of(diagram.parameter(), range, range);
    this.shown = diagram.axes().against(diagram.parameter(), diagram.family().variables());
    this.xs = across.axis().getRange();
    Range all =
        PhasePlane.rangeOf(
            diagram.slices().stream()
                .flatMap(slice -> slice.states().stream())
                .mapToDouble(z -> z.get(shown)));
    this.ys = window.map(own -> new PhasePlane(xs, all).showing(own).ys()).orElse(all);
  }

  /** The bottom and the top of the frame, at a value of the parameter. */
  public List<Point2D> vertical(Rational value) {
    double at = across.place(value);
    return List.of(
        new Point2D.Double(at, ys.getLowerBound()), new Point2D.Double(at, ys.getUpperBound()));
  }

  /** Shades the intervals that have no attractor. */
  public void shadeGaps(Drawing drawing) {
    for (Band band : bands(diagram)) {
      shade(drawing, diagram.slices(), band, xs, ys);
    }
  }

  /** The chart of the orbits, over what has been drawn. */
  public JFreeChart over(Drawing drawing, String title) {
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
        drawing.plot(
            across.axis(),
            HouseStyle.axis(Captions.variable(diagram.family().variables().get(shown)), ys)),
        title,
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
