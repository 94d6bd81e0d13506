package crease.entropy.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.LineGraph;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.entropy.EntropyPicture;
import crease.exact.Interval;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** The slabs that prove a lower bound on entropy, in the region that both bounds are for. */
@Component
public final class EntropyView implements View<EntropyPicture> {
  private static final Option<Integer> SLAB =
      Option.whole(
          "slab",
          "one slab, counted from 0, to draw with its image and the slabs which that crosses",
          0,
          Integer.MAX_VALUE);

  private static final int DIGITS = 5;

  /** More slabs than this would only draw over each other. */
  private static final int MOST_SLABS = 20_000;

  /** A slab on the graph of a map of the line is drawn through so many points. */
  private static final int POINTS = 12;

  @Override
  public String name() {
    return EntropyBounds.CLAIM;
  }

  @Override
  public String description() {
    return "Proved bounds on the topological entropy, and the slabs behind the lower one";
  }

  @Override
  public Class<EntropyPicture> subjectType() {
    return EntropyPicture.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SLAB);
  }

  @Override
  public JFreeChart chart(EntropyPicture picture, Options options) {
    if (!options.has(SLAB)) {
      return chart(picture);
    }
    return HouseStyle.chart(
        SlabCrossing.plot(picture, options.get(SLAB)),
        title(picture.bounds()),
        List.of(
            Captions.map(picture.problem()),
            "The image of each slab runs right through the slabs of one cell."));
  }

  @Override
  public JFreeChart chart(EntropyPicture picture) {
    int every = picture.slabs().size() / MOST_SLABS + 1;
    List<List<double[]>> slabs =
        IntStream.iterate(0, k -> k < picture.slabs().size(), k -> k + every)
            .mapToObj(picture.slabs()::get)
            .toList();
    String name = every == 1 ? "slabs" : "slabs (one in " + every + ")";
    return HouseStyle.chart(
        picture.axes().size() == 1 ? line(picture, name, slabs) : plane(picture, name, slabs),
        title(picture.bounds()),
        List.of(Captions.map(picture.problem()), note(picture.bounds())));
  }

  private static String title(EntropyBounds bounds) {
    String lower = digits(bounds.lower(), RoundingMode.FLOOR);
    return "Topological entropy: "
        + bounds
            .upper()
            .map(upper -> "$" + lower + " ≤ h ≤ " + digits(upper, RoundingMode.CEILING) + "$")
            .orElse("$h ≥ " + lower + "$");
  }

  private static String digits(BigDecimal value, RoundingMode mode) {
    return value.round(new MathContext(DIGITS, mode)).stripTrailingZeros().toPlainString();
  }

  private static String note(EntropyBounds bounds) {
    return "Proved for the orbits that stay in the region."
        + (bounds.lower().signum() > 0 ? "" : " No slabs were found.");
  }

  private static XYPlot plane(EntropyPicture picture, String name, List<List<double[]>> slabs) {
    List<Integer> axes = picture.axes();
    Interval xs = picture.bounds().region().get(axes.get(0));
    Interval ys = picture.bounds().region().get(axes.get(1));
    PhasePlane plane = new PhasePlane(around(xs), around(ys));
    Problem problem = picture.problem();
    Drawing drawing = new Drawing();
    List<List<Point2D>> shapes = slabs.stream().map(slab -> shown(slab, axes)).toList();
    if (shapes.stream().anyMatch(shape -> shape.size() > 2)) {
      drawing.regions(name, shapes, Palette.tint(Palette.SKY), Palette.BLUE);
    } else if (!shapes.isEmpty()) {
      drawing.curves(name, shapes, Palette.SKY, HouseStyle.line(0.9));
    }
    if (!picture.attractors().isEmpty()) {
      plane.drawOrbit(
          drawing,
          "attractor (estimate)",
          "attractor (estimate)",
          shown(picture.attractors(), axes),
          Palette.VERMILION);
    }
    if (axes.equals(List.of(0, 1)) && problem.family().variables().size() == 2) {
      plane.drawBorders(drawing, problem.family(), problem.box());
    }
    drawRegion(drawing, xs, ys);
    return plane.plot(drawing, axes.stream().map(problem.family().variables()::get).toList());
  }

  private static XYPlot line(EntropyPicture picture, String name, List<List<double[]>> slabs) {
    Interval region = picture.bounds().region().get(0);
    ParameterBox box = picture.problem().box();
    LineGraph graph = new LineGraph(picture.problem().family(), box);
    Drawing drawing = new Drawing();
    if (!slabs.isEmpty()) {
      drawing.curves(
          name,
          slabs.stream().map(slab -> onGraph(graph, slab.get(0)[0], slab.get(1)[0])).toList(),
          Palette.SKY,
          HouseStyle.line(4));
    }
    graph.draw(drawing, around(region));
    drawRegion(drawing, region, region);
    return LineGraph.plot(drawing, picture.problem().family().variables().get(0), around(region));
  }

  private static List<Point2D> onGraph(LineGraph graph, double from, double to) {
    return IntStream.range(0, POINTS)
        .mapToObj(k -> graph.above(from + (to - from) * k / (POINTS - 1)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static void drawRegion(Drawing drawing, Interval xs, Interval ys) {
    List<Point2D> corners =
        IntStream.rangeClosed(0, 4)
            .<Point2D>mapToObj(
                k ->
                    new Point2D.Double(
                        (k == 1 || k == 2 ? xs.high() : xs.low()).toDouble(),
                        (k == 2 || k == 3 ? ys.high() : ys.low()).toDouble()))
            .toList();
    drawing.curves("region", List.of(corners), Palette.GREY, HouseStyle.line(0.6, 1, 2));
  }

  private static Range around(Interval side) {
    return PhasePlane.rangeOf(DoubleStream.of(side.low().toDouble(), side.high().toDouble()));
  }

  private static List<Point2D> shown(List<double[]> points, List<Integer> axes) {
    return points.stream()
        .<Point2D>map(point -> new Point2D.Double(point[axes.get(0)], point[axes.get(1)]))
        .toList();
  }
}
