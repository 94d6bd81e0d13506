package crease.charts.internal.views;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.cycles.Cycle;
import crease.exact.Point;
import crease.manifolds.Manifold;
import crease.manifolds.Manifolds;
import crease.manifolds.Saddles;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Orbit;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The manifolds of saddles over an attractor: unstable ones in warm colours, stable in cool. */
@Component
public final class ManifoldsView implements View<Manifolds> {
  private static final List<Color> WARM =
      List.of(Palette.VERMILION, Palette.ORANGE, Palette.PURPLE);
  private static final List<Color> COOL = List.of(Palette.BLUE, Palette.GREEN, Palette.SKY);
  private static final int LONGEST_LABEL = 12;

  /** The manifolds of the saddle fixed points. */
  @Component(service = View.class)
  public static final class OfStudy extends StudyView<Manifolds> {
    public OfStudy() {
      super(new ManifoldsView());
    }

    @Override
    Manifolds analyse(MapFamily family, ParameterBox box, List<Point> starts) {
      return Manifolds.of(
          family, box, Saddles.fixed(family.at(box)), Optional.empty(), OptionalInt.empty());
    }
  }

  @Override
  public String name() {
    return "manifolds";
  }

  @Override
  public String description() {
    return "Estimates of the stable and unstable manifolds of the saddle fixed points";
  }

  @Override
  public Class<Manifolds> subjectType() {
    return Manifolds.class;
  }

  @Override
  public JFreeChart chart(Manifolds all) {
    Plane plane = Positions.plane(all.window());
    Drawing drawing = new Drawing();
    PortraitView.drawBorders(drawing, plane, all.family().at(all.point()));
    List<Point2D> attractor = Positions.place(all.attractor());
    boolean periodic = attractor.size() <= Orbit.LONGEST_PERIOD;
    if (!periodic) {
      drawing.dots("attractor", attractor, Palette.GREY);
    }
    List<Cycle> saddles = all.manifolds().stream().map(Manifold::saddle).distinct().toList();
    for (Manifold manifold : all.manifolds()) {
      boolean stable = manifold.kind() == Manifold.Kind.STABLE;
      List<Color> colors = stable ? COOL : WARM;
      drawing.curves(
          (stable ? "$W^s$(" : "$W^u$(") + label(manifold.saddle()) + ")",
          manifold.polylines().stream().map(Positions::place).toList(),
          colors.get(saddles.indexOf(manifold.saddle()) % colors.size()),
          HouseStyle.line(0.6));
    }
    if (periodic && !attractor.isEmpty()) {
      drawing.discs("attractor", attractor, Palette.GREY);
    }
    for (Cycle saddle : saddles) {
      List<Point2D> points = Plane.round(saddle.points());
      drawing.discs(Drawing.UNLISTED, points, Color.BLACK);
      if (plane.xs().contains(points.get(0).getX()) && plane.ys().contains(points.get(0).getY())) {
        drawing.point(label(saddle), points.get(0));
      }
    }
    List<String> notes = new ArrayList<>(List.of(Captions.map(all.family().name(), all.point())));
    if (saddles.isEmpty()) {
      notes.add("No fixed point is a saddle clear of the switching lines.");
    }
    return HouseStyle.chart(plane.plot(drawing), "Stable and unstable manifolds (estimate)", notes);
  }

  private static String label(Cycle saddle) {
    String word = saddle.spelling();
    return HouseStyle.literal(
        word.length() > LONGEST_LABEL ? word.substring(0, LONGEST_LABEL) + "…" : word);
  }
}
