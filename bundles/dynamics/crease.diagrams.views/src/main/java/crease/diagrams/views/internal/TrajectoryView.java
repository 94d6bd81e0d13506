package crease.diagrams.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.diagrams.Trajectory;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** The x of one orbit against time, coloured by piece. */
@Component
public final class TrajectoryView implements View<Trajectory> {
  /** Beyond so many steps, discs and the lines between them would hide each other. */
  private static final int MOST_DISCS = 300;

  @Override
  public String name() {
    return "orbit";
  }

  @Override
  public String description() {
    return "An estimate of one orbit against time";
  }

  @Override
  public Class<Trajectory> subjectType() {
    return Trajectory.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 230);
  }

  @Override
  public JFreeChart chart(Trajectory orbit) {
    List<Point2D> path = new ArrayList<>();
    Map<String, List<Point2D>> byPiece = new LinkedHashMap<>();
    orbit
        .family()
        .at(orbit.point())
        .pieces()
        .forEach(piece -> byPiece.put(piece.name(), new ArrayList<>()));
    for (Trajectory.Step step : orbit.steps()) {
      Point2D point = new Point2D.Double(orbit.first() + path.size(), step.position().x());
      path.add(point);
      byPiece.computeIfAbsent(step.piece(), name -> new ArrayList<>()).add(point);
    }
    byPiece.values().removeIf(List::isEmpty);
    Drawing drawing = new Drawing();
    boolean few = path.size() <= MOST_DISCS;
    if (few) {
      drawing.curves(Drawing.UNLISTED, List.of(path), Palette.GREY, HouseStyle.line(0.4));
    }
    int index = 0;
    for (Map.Entry<String, List<Point2D>> piece : byPiece.entrySet()) {
      String name = "in piece " + HouseStyle.literal(piece.getKey());
      Color color = Palette.series(index++, byPiece.size());
      if (few) {
        drawing.discs(name, piece.getValue(), color);
      } else {
        drawing.dots(name, piece.getValue(), color);
      }
    }
    List<String> notes =
        new ArrayList<>(List.of(Captions.map(orbit.family().name(), orbit.point())));
    orbit.divergedAt().ifPresent(n -> notes.add("The orbit diverges at step " + n + "."));
    double margin = Math.max(0.5, path.size() / 100.0);
    Range times =
        new Range(orbit.first() - margin, orbit.first() + Math.max(1, path.size() - 1) + margin);
    Range xs = PhasePlane.rangeOf(path.stream().mapToDouble(Point2D::getY));
    return HouseStyle.chart(
        drawing.plot(HouseStyle.axis("$n$", times), HouseStyle.axis("$x$", xs)),
        "One orbit (estimate)",
        notes);
  }
}
