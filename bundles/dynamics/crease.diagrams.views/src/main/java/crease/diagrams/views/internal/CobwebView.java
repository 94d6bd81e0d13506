package crease.diagrams.views.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.LineGraph;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.diagrams.Trajectory;
import crease.figure.Extent;
import crease.figure.MapStudy;
import crease.figure.Table;
import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import crease.orbits.Estimates;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** An orbit of a map of one variable, as steps between the graph and the diagonal. */
@Component
public final class CobwebView implements View<MapStudy> {
  private static final Option<Start> FROM =
      Estimates.from("the start; unless given, the origin or a generic point")
          .with(Option.Trait.REPEATED);
  private static final Option<Integer> DROP =
      Option.whole("drop", "how many steps to drop first", 0, Trajectory.MOST_DROPPED).preset(0);
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps to draw", 1, 100_000).preset(60);

  /** The range is widened by this share, so that the graph is seen beyond the orbit. */
  private static final double MARGIN = 0.06;

  /** Of a diverging orbit, the range holds the points within this many first strides. */
  private static final double IN_SIGHT = 10;

  @Override
  public String name() {
    return "cobweb";
  }

  @Override
  public String description() {
    return "The graph of a map of one variable, with an estimate of one orbit";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FROM, DROP, STEPS, Extent.OPTION);
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public JFreeChart chart(MapStudy study, Options options) {
    LineGraph graph = new LineGraph(study.problem().family(), study.problem().box());
    Trajectory orbit = orbit(study, options);
    List<Double> values = orbit.steps().stream().map(step -> step.state().get(0)).toList();
    Range range = range(values, orbit.divergedAt().isPresent());
    Range shown =
        options
            .find(Extent.OPTION)
            .map(window -> new PhasePlane(range, range).showing(window).xs())
            .orElse(range);
    List<Point2D> web = LineGraph.cobweb(values);
    Drawing drawing = new Drawing();
    drawing.curves("orbit (estimate)", List.of(web), Palette.BLUE, HouseStyle.line(0.5));
    graph.draw(drawing, shown);
    if (!web.isEmpty()) {
      drawing.discs("step " + orbit.first(), web.subList(0, 1), Palette.ORANGE);
    }
    return HouseStyle.chart(
        LineGraph.plot(drawing, orbit.family().variables().get(0), range),
        "Cobweb (estimate)",
        TrajectoryView.notes(orbit));
  }

  @Override
  public Optional<Table> data(MapStudy study, Options options) {
    return Optional.of(orbit(study, options));
  }

  private static Trajectory orbit(MapStudy study, Options options) {
    return Trajectory.of(
        study.problem().family(),
        study.problem().box(),
        Stream.concat(
                options.all(FROM).stream(), study.options().from(study.problem().family()).stream())
            .findFirst(),
        options.get(DROP),
        options.get(STEPS));
  }

  private static Range range(List<Double> values, boolean diverges) {
    List<Double> shown = values;
    if (diverges && values.size() > 2) {
      double start = values.get(0);
      double stride = Math.max(Math.abs(start), Math.abs(values.get(1) - start));
      shown = values.stream().takeWhile(x -> Math.abs(x - start) <= IN_SIGHT * stride).toList();
    }
    return Range.expand(
        PhasePlane.rangeOf(shown.stream().mapToDouble(Double::doubleValue)), MARGIN, MARGIN);
  }
}
