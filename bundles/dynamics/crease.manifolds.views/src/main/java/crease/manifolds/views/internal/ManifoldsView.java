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
  static final String NO_SADDLE = "No fixed point is a saddle clear of the switching lines.";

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
    drawCurves(drawing, all, COOL);
    if (periodic && !attractor.isEmpty()) {
      drawing.discs("attractor", attractor, Palette.GREY);
    }
    drawSaddles(drawing, all, plane);
    List<String> notes = new ArrayList<>(List.of(Captions.map(all.family(), all.point())));
    if (all.manifolds().isEmpty()) {
      notes.add(NO_SADDLE);
    }
    return HouseStyle.chart(
        plane.plot(drawing, all.family().variables()),
        "Stable and unstable manifolds (estimate)",
        notes);
  }

  /** Draws the manifolds, given the colours of the stable ones. */
  static void drawCurves(Drawing drawing, Manifolds all, List<Color> cool) {
    List<Cycle> saddles = saddles(all);
    for (Manifold manifold : all.manifolds()) {
      boolean stable = manifold.kind() == Manifold.Kind.STABLE;
      List<Color> colors = stable ? cool : WARM;
      drawing.curves(
          (stable ? "$W^s$(" : "$W^u$(") + label(manifold.saddle()) + ")",
          manifold.polylines().stream().map(PhasePlane::place).toList(),
          colors.get(saddles.indexOf(manifold.saddle()) % colors.size()),
          HouseStyle.line(0.6));
    }
  }

  static void drawSaddles(Drawing drawing, Manifolds all, PhasePlane plane) {
    for (Cycle saddle : saddles(all)) {
      List<Point2D> points = PhasePlane.round(saddle.points());
      drawing.discs(Drawing.UNLISTED, points, Color.BLACK);
      if (plane.contains(points.get(0))) {
        drawing.point(label(saddle), points.get(0));
      }
    }
  }

  private static List<Cycle> saddles(Manifolds all) {
    return all.manifolds().stream().map(Manifold::saddle).distinct().toList();
  }

  private static String label(Cycle saddle) {
    String word = saddle.spelling();
    return HouseStyle.literal(
        word.length() > LONGEST_LABEL ? word.substring(0, LONGEST_LABEL) + "…" : word);
  }
}
