package crease.cycles.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.cycles.CycleList;
import crease.cycles.PeriodicOrbit;
import crease.cycles.Stability;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.osgi.service.component.annotations.Component;

/** The points of all the cycles in a list, by stability. */
@Component
public final class CyclesView implements View<CycleList> {
  /** More points than this are drawn as fine dots. */
  private static final int MOST_DISCS = 300;

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String description() {
    return "The cycles up to a period, by stability";
  }

  @Override
  public Class<CycleList> subjectType() {
    return CycleList.class;
  }

  @Override
  public JFreeChart chart(CycleList list) {
    CyclePlane plane = new CyclePlane(list.problem(), list.axes());
    List<Point2D> extent = new ArrayList<>(plane.points(list.cycles()));
    extent.addAll(plane.points(samples(list)));
    XYPlot plot =
        plane.plot(extent, drawing -> drawCycles(drawing, plane, list, CyclesView::colour));
    return HouseStyle.chart(
        plot,
        "Cycles up to period " + list.maxPeriod(),
        List.of(Captions.map(list.problem()), standing(list, extent.isEmpty())));
  }

  static void drawCycles(
      Drawing drawing, CyclePlane plane, CycleList list, Function<Stability, Color> colours) {
    Map<Stability, List<PeriodicOrbit>> kinds = new TreeMap<>(Comparator.reverseOrder());
    list.cycles().forEach(c -> kinds.computeIfAbsent(c.stability(), k -> new ArrayList<>()).add(c));
    if (!samples(list).isEmpty()) {
      draw(drawing, plane, "one of each continuum", samples(list), Palette.GREY);
    }
    kinds.forEach(
        (kind, cycles) -> draw(drawing, plane, kind.label(), cycles, colours.apply(kind)));
  }

  /** Whether it is proved that no isolated cycle is missing. */
  static boolean isComplete(CycleList list) {
    return !list.isNumerical() && list.limits().isEmpty() && list.undecided().isEmpty();
  }

  private static List<PeriodicOrbit> samples(CycleList list) {
    return list.degenerate().stream()
        .filter(word -> word.dimension() > 0)
        .flatMap(word -> word.example().stream())
        .toList();
  }

  private static String standing(CycleList list, boolean none) {
    if (list.isNumerical()) {
      return (none ? "None was proved" : "Each is proved")
          + ", but some may be missing: they were sought in floating point.";
    }
    if (!isComplete(list)) {
      return (none ? "None was found" : "Each is proved")
          + ", but some may be missing: "
          + (list.limits().isPresent() ? "only a region was searched." : "a word is undecided.");
    }
    return none
        ? "It is proved that there is none."
        : "Each is proved, and no isolated one is missing. The legend counts cycles.";
  }

  private static void draw(
      Drawing drawing, CyclePlane plane, String kind, List<PeriodicOrbit> cycles, Color colour) {
    String name = kind + " (" + cycles.size() + ")";
    List<Point2D> points = plane.points(cycles);
    if (points.size() > MOST_DISCS) {
      drawing.dots(name, points, colour);
    } else {
      drawing.discs(name, points, colour);
    }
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
