package crease.diagrams.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.diagrams.Trajectory;
import crease.figure.Section;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** One orbit, coloured by piece: a variable against time, or against another variable. */
@Component
public final class TrajectoryView implements View<Trajectory> {
  /** Beyond so many steps, discs and the lines between them would hide each other. */
  private static final int MOST_DISCS = 300;

  /** A legend of more pieces than this would crowd out the plot. */
  private static final int MOST_LISTED = 16;

  @Override
  public String name() {
    return "orbit";
  }

  @Override
  public String description() {
    return "An estimate of one orbit, against time or in a plane";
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
  public Dimension size(Trajectory orbit) {
    return orbit.isDrawnInAPlane() ? View.super.size() : size();
  }

  @Override
  public JFreeChart chart(Trajectory orbit) {
    return HouseStyle.chart(
        orbit.isDrawnInAPlane() ? inAPlane(orbit) : againstTime(orbit),
        "One orbit (estimate)",
        notes(orbit));
  }

  /** The map, and how the orbit ends if it does. */
  static List<String> notes(Trajectory orbit) {
    List<String> notes = new ArrayList<>(List.of(Captions.map(orbit.family(), orbit.point())));
    orbit.divergedAt().ifPresent(n -> notes.add("The orbit diverges at step " + n + "."));
    orbit
        .exit()
        .ifPresent(exit -> notes.add("The orbit " + HouseStyle.literal(exit.toString()) + "."));
    return notes;
  }

  private static XYPlot againstTime(Trajectory orbit) {
    List<String> variables = orbit.family().variables();
    int shown = orbit.axes().against(Trajectory.TIME, variables);
    List<Point2D> path = new ArrayList<>();
    for (Trajectory.Step step : orbit.steps()) {
      path.add(new Point2D.Double(orbit.first() + path.size(), step.state().get(shown)));
    }
    Drawing drawing = new Drawing();
    if (path.size() <= MOST_DISCS) {
      drawing.curves(Drawing.UNLISTED, List.of(path), Palette.GREY, HouseStyle.line(0.4));
    }
    drawByPiece(drawing, orbit, path);
    double margin = Math.max(0.5, path.size() / 100.0);
    Range times =
        new Range(orbit.first() - margin, orbit.first() + Math.max(1, path.size() - 1) + margin);
    Range values = PhasePlane.rangeOf(path.stream().mapToDouble(Point2D::getY));
    return drawing.plot(
        HouseStyle.axis(variables.contains(Trajectory.TIME) ? "step" : "$n$", times),
        HouseStyle.axis(Captions.variable(variables.get(shown)), values));
  }

  private static XYPlot inAPlane(Trajectory orbit) {
    List<Integer> axes = orbit.axes().plane(orbit.family().variables());
    List<Point2D> points =
        orbit.steps().stream().map(step -> PhasePlane.place(step.state().along(axes))).toList();
    PhasePlane plane =
        new PhasePlane(
            PhasePlane.rangeOf(points.stream().mapToDouble(Point2D::getX)),
            PhasePlane.rangeOf(points.stream().mapToDouble(Point2D::getY)));
    Drawing drawing = new Drawing();
    if (orbit.family().variables().size() == 2) {
      plane.drawBorders(
          drawing, orbit.family(), orbit.point(), new Section(axes, Section.PLANE.through()));
    }
    drawByPiece(drawing, orbit, points);
    return plane.plot(drawing, orbit.axes().names());
  }

  /** Draws a point for each step. Where pieces have no names, all are in one colour. */
  private static void drawByPiece(Drawing drawing, Trajectory orbit, List<Point2D> points) {
    Map<String, List<Point2D>> byPiece = new LinkedHashMap<>();
    orbit.pieces().forEach(piece -> byPiece.put(piece, new ArrayList<>()));
    for (int i = 0; i < points.size(); i++) {
      byPiece
          .computeIfAbsent(orbit.steps().get(i).piece(), name -> new ArrayList<>())
          .add(points.get(i));
    }
    byPiece.values().removeIf(List::isEmpty);
    int index = 0;
    for (Map.Entry<String, List<Point2D>> piece : byPiece.entrySet()) {
      boolean listed = !piece.getKey().isEmpty() && byPiece.size() <= MOST_LISTED;
      String name = listed ? "in piece " + HouseStyle.literal(piece.getKey()) : Drawing.UNLISTED;
      Color color = Palette.series(index++, byPiece.size());
      if (points.size() <= MOST_DISCS) {
        drawing.discs(name, piece.getValue(), color);
      } else {
        drawing.dots(name, piece.getValue(), color);
      }
    }
  }
}
