package crease.manifolds.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.cycles.Cycle;
import crease.manifolds.Manifold;
import crease.manifolds.Manifolds;
import crease.orbits.Orbit;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The manifolds of saddles over an attractor: unstable ones in warm colours, stable in cool. */
@Component
public final class ManifoldsView implements View<Manifolds> {
  private static final List<Color> WARM =
      List.of(Palette.VERMILION, Palette.ORANGE, Palette.PURPLE);
  private static final List<Color> COOL = List.of(Palette.BLUE, Palette.GREEN, Palette.SKY);
  private static final int LONGEST_LABEL = 12;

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
    PhasePlane plane =
        PhasePlane.between(
            all.window().left(), all.window().right(), all.window().bottom(), all.window().top());
    Drawing drawing = new Drawing();
    plane.drawBorders(drawing, all.family(), all.point());
    List<Point2D> attractor = PhasePlane.place(all.attractor());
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
          manifold.polylines().stream().map(PhasePlane::place).toList(),
          colors.get(saddles.indexOf(manifold.saddle()) % colors.size()),
          HouseStyle.line(0.6));
    }
    if (periodic && !attractor.isEmpty()) {
      drawing.discs("attractor", attractor, Palette.GREY);
    }
    for (Cycle saddle : saddles) {
      List<Point2D> points = PhasePlane.round(saddle.points());
      drawing.discs(Drawing.UNLISTED, points, Color.BLACK);
      if (plane.xs().contains(points.get(0).getX()) && plane.ys().contains(points.get(0).getY())) {
        drawing.point(label(saddle), points.get(0));
      }
    }
    List<String> notes = new ArrayList<>(List.of(Captions.map(all.family(), all.point())));
    if (saddles.isEmpty()) {
      notes.add("No fixed point is a saddle clear of the switching lines.");
    }
    return HouseStyle.chart(
        plane.plot(drawing, all.family().variables()),
        "Stable and unstable manifolds (estimate)",
        notes);
  }

  private static String label(Cycle saddle) {
    String word = saddle.spelling();
    return HouseStyle.literal(
        word.length() > LONGEST_LABEL ? word.substring(0, LONGEST_LABEL) + "…" : word);
  }
}
