package crease.unfolding.views.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.diagrams.views.DiagramChart;
import crease.figure.Table;
import crease.proof.Reach;
import crease.unfolding.UnfoldingDiagram;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** An orbit diagram over the intervals that are proved, with the collision as a broken line. */
@Component
public final class UnfoldingView implements View<UnfoldingDiagram> {
  @Override
  public String name() {
    return "unfold";
  }

  @Override
  public String description() {
    return "An orbit diagram with a border collision, and what is proved on each side";
  }

  @Override
  public Class<UnfoldingDiagram> subjectType() {
    return UnfoldingDiagram.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 340);
  }

  @Override
  public Optional<Table> data(UnfoldingDiagram diagram) {
    return Optional.of(diagram.orbits());
  }

  @Override
  public JFreeChart chart(UnfoldingDiagram diagram) {
    DiagramChart chart = new DiagramChart(diagram.orbits());
    Drawing drawing = new Drawing();
    chart.shadeGaps(drawing);
    Map<String, List<UnfoldingDiagram.Proved>> byName = new LinkedHashMap<>();
    diagram
        .proved()
        .forEach(one -> byName.computeIfAbsent(name(one), any -> new ArrayList<>()).add(one));
    byName.forEach(
        (name, sides) -> {
          Color color = Palette.tint(color(sides.get(0)));
          drawing.regions(
              name, sides.stream().map(one -> band(chart, one.reach())).toList(), color, color);
        });
    diagram
        .at()
        .ifPresent(
            at ->
                drawing.curves(
                    "collision",
                    List.of(chart.vertical(at.middle())),
                    Palette.DARK_GREY,
                    HouseStyle.line(0.8, 4, 3)));
    return chart.over(
        drawing,
        diagram.at().isPresent()
            ? "Border collision: proved intervals, and estimated orbits"
            : "Orbit diagram (estimate): no collision was found");
  }

  private static String name(UnfoldingDiagram.Proved proved) {
    return "proved: "
        + proved
            .period()
            .map(period -> period == 1 ? "stable fixed point" : "stable period " + period)
            .orElse("chaos");
  }

  private static Color color(UnfoldingDiagram.Proved proved) {
    return proved
        .period()
        .map(period -> period == 1 ? Palette.SKY : Palette.GREEN)
        .orElse(Palette.VERMILION);
  }

  private static List<Point2D> band(DiagramChart chart, Reach reach) {
    List<Point2D> near = chart.vertical(reach.collision().at().middle());
    List<Point2D> far = chart.vertical(reach.until());
    return List.of(near.get(0), far.get(0), far.get(1), near.get(1));
  }
}
