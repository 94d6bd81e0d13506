package crease.cycles.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.cycles.Census;
import crease.cycles.Cycle;
import crease.cycles.CycleStudy;
import crease.cycles.Degenerate;
import crease.cycles.Stability;
import crease.model.PiecewiseMap;
import crease.orbits.Frame;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The points of all the cycles in a census, by stability. */
@Component
public final class CyclesView implements View<CycleStudy> {
  /** More points than this are drawn as fine dots. */
  private static final int MOST_DISCS = 300;

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String description() {
    return "Every cycle up to a period, by stability";
  }

  @Override
  public Class<CycleStudy> subjectType() {
    return CycleStudy.class;
  }

  @Override
  public JFreeChart chart(CycleStudy study) {
    Census census = study.census();
    PiecewiseMap map = study.problem().family().at(study.problem().box());
    Map<Stability, List<Cycle>> kinds = new TreeMap<>(Comparator.reverseOrder());
    census
        .cycles()
        .forEach(c -> kinds.computeIfAbsent(c.stability(), k -> new ArrayList<>()).add(c));
    List<Cycle> samples =
        census.degenerate().stream()
            .filter(word -> word.extent() != Degenerate.Extent.ONE)
            .flatMap(word -> word.example().stream())
            .toList();

    List<Point2D> extent = new ArrayList<>(points(census.cycles()));
    extent.addAll(points(samples));
    PhasePlane plane = PhasePlane.around(extent, Frame.fittedTo(map));
    Drawing drawing = new Drawing();
    plane.drawAxis(drawing);
    plane.drawBorders(drawing, map);
    if (!samples.isEmpty()) {
      draw(drawing, "one of each continuum", samples, Palette.GREY);
    }
    kinds.forEach((kind, cycles) -> draw(drawing, kind.label(), cycles, colour(kind)));
    return HouseStyle.chart(
        plane.plot(drawing),
        "Cycles up to period " + census.maxPeriod(),
        List.of(
            Captions.map(study.problem()),
            census.cycles().isEmpty() && samples.isEmpty()
                ? "It is proved that there is none."
                : "Each is proved, and no isolated one is missing. The legend counts cycles."));
  }

  private static void draw(Drawing drawing, String kind, List<Cycle> cycles, Color colour) {
    String name = kind + " (" + cycles.size() + ")";
    List<Point2D> points = points(cycles);
    if (points.size() > MOST_DISCS) {
      drawing.dots(name, points, colour);
    } else {
      drawing.discs(name, points, colour);
    }
  }

  private static List<Point2D> points(List<Cycle> cycles) {
    return cycles.stream()
        .flatMap(cycle -> cycle.points().stream())
        .map(PhasePlane::round)
        .toList();
  }

  private static Color colour(Stability stability) {
    return switch (stability) {
      case STABLE -> Palette.BLUE;
      case SADDLE -> Palette.VERMILION;
      case REPELLING -> Palette.PURPLE;
      case NONHYPERBOLIC -> Palette.GREEN;
      case UNDECIDED -> Palette.ORANGE;
    };
  }
}
