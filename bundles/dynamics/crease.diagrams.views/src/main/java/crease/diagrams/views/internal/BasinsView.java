package crease.diagrams.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.LineGraph;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.RasterImage;
import crease.charts.View;
import crease.diagrams.Attractor;
import crease.diagrams.Basins;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Raster;
import crease.figure.Section;
import crease.figure.Shade;
import crease.orbits.Estimates;
import crease.orbits.Window;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** Each attractor in a colour, on its basin in a tint of that colour. */
@Component
public final class BasinsView implements View<Basins> {

  @Override
  public String name() {
    return "basins";
  }

  @Override
  public String description() {
    return "Estimates of the attractors and their basins";
  }

  @Override
  public Class<Basins> subjectType() {
    return Basins.class;
  }

  @Override
  public JFreeChart chart(Basins basins) {
    List<String> notes = new ArrayList<>(List.of(Captions.map(basins.family(), basins.point())));
    boolean line = basins.section().axes().size() == 1;
    notes.add(
        (line ? "" : basins.cells() + " × ")
            + basins.cells()
            + " starts"
            + (basins.fixed().isEmpty()
                ? ""
                : " where " + section(basins) + "; attractors are projected"));
    return HouseStyle.chart(
        line ? onTheLine(basins) : inAPlane(basins),
        "Attractors and their basins (estimate)",
        notes);
  }

  /** The values of the variables that are fixed, as markup. */
  static String section(Basins basins) {
    return basins.fixed().entrySet().stream()
        .map(one -> Captions.value(one.getKey(), Estimates.shown(one.getValue())))
        .collect(Collectors.joining(", "));
  }

  private static XYPlot inAPlane(Basins basins) {
    Window window = basins.window();
    Section section = basins.section();
    PhasePlane plane =
        PhasePlane.between(window.left(), window.right(), window.bottom(), window.top());
    Drawing drawing = shaded(basins, plane);
    plane.drawBorders(drawing, basins.family(), basins.point(), section);
    drawAttractors(drawing, basins, plane, section.axes());
    return plane.plot(drawing, section.names(basins.family().variables()));
  }

  /** The basins are bands behind the graph, and the attractors lie on the diagonal. */
  private static XYPlot onTheLine(Basins basins) {
    Range xs = new Range(basins.window().left(), basins.window().right());
    PhasePlane plane = new PhasePlane(xs, xs);
    Drawing drawing = shaded(basins, plane);
    new LineGraph(basins.family(), basins.point()).draw(drawing, xs);
    drawAttractors(drawing, basins, plane, List.of(0, 0));
    return LineGraph.plot(drawing, basins.family().variables().get(0), xs);
  }

  private static Drawing shaded(Basins basins, PhasePlane plane) {
    int count = basins.attractors().size();
    List<Shade> shades = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      String label = (k + 1) + ": " + HouseStyle.literal(basins.attractors().get(k).description());
      shades.add(new Shade(label, Palette.tint(Palette.series(k, count)).getRGB()));
    }
    Drawing drawing = new Drawing();
    shade(drawing, basins, plane, shades);
    return drawing;
  }

  /** Fills a plane with the basins, given a shade for each attractor. */
  static void shade(Drawing drawing, Basins basins, PhasePlane plane, List<Shade> shades) {
    RasterImage drawn = RasterImage.of(raster(basins, shades), plane.xs());
    drawing.image(
        drawn.image(),
        new Point2D.Double(plane.xs().getLowerBound(), plane.ys().getUpperBound()),
        new Point2D.Double(plane.xs().getUpperBound(), plane.ys().getLowerBound()));
    for (Shade shade : drawn.shades()) {
      drawing.regions(shade.label(), List.of(), new Color(shade.rgb()), Palette.DARK_GREY);
    }
  }

  private static void drawAttractors(
      Drawing drawing, Basins basins, PhasePlane plane, List<Integer> axes) {
    List<Attractor> attractors = basins.attractors();
    for (int k = 0; k < attractors.size(); k++) {
      List<Point2D> points =
          attractors.get(k).states().stream().map(z -> PhasePlane.place(z.along(axes))).toList();
      Color color = Palette.series(k, attractors.size());
      if (attractors.get(k).period().isPresent()) {
        drawing.discs(Drawing.UNLISTED, points, color);
      } else {
        plane.drawOrbit(drawing, Drawing.UNLISTED, Drawing.UNLISTED, points, color);
      }
    }
  }

  private static Raster raster(Basins basins, List<Shade> ofAttractors) {
    int count = ofAttractors.size();
    List<Shade> shades = new ArrayList<>(ofAttractors);
    shades.add(new Shade("diverges", Shade.WHITE));
    shades.add(new Shade("unresolved", Shade.GREY));
    shades.add(new Shade("leaves the domain", Palette.tint(Palette.YELLOW).getRGB()));
    List<Integer> others = List.of(Basins.DIVERGED, Basins.UNRESOLVED, Basins.UNDEFINED);
    int side = basins.cells();
    byte[] cells = new byte[side * basins.height()];
    for (int i = 0; i < cells.length; i++) {
      int fate = basins.fate(i % side, i / side);
      cells[i] = (byte) (fate >= 0 ? fate : count + others.indexOf(fate));
    }
    Interval whole = new Interval(Rational.ZERO, Rational.ONE);
    return new Raster(
        whole, whole, side, new Legend(shades, Optional.empty()), cells, new float[0]);
  }
}
