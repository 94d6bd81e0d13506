package crease.orbits.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.orbits.Convergence;
import crease.orbits.Estimate;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** Both estimated exponents against the number of steps, each in a band of its standard error. */
@Component
public final class ConvergenceView implements View<Convergence> {
  private static final double ERRORS_IN_BAND = 2;

  /** An estimate, at the base-10 logarithm of its steps. */
  private record Reading(double decades, Estimate.Exponent exponent) {
    Point2D point(double errors) {
      return new Point2D.Double(
          decades, exponent.value() + errors * exponent.standardError().orElse(0));
    }
  }

  @Override
  public String name() {
    return "lyapunov";
  }

  @Override
  public String description() {
    return "How the estimates of both Lyapunov exponents converge";
  }

  @Override
  public Class<Convergence> subjectType() {
    return Convergence.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 320);
  }

  @Override
  public JFreeChart chart(Convergence convergence) {
    List<Reading> largest = readings(convergence, Estimate.Bounded::largest);
    List<Reading> smallest = readings(convergence, Estimate.Bounded::smallest);
    Range decades = new Range(0, Math.max(1, Math.log10((double) convergence.asked().steps())));
    Drawing drawing = new Drawing();
    band(drawing, largest, Palette.BLUE);
    band(drawing, smallest, Palette.VERMILION);
    List<Point2D> zero =
        List.of(new Point2D.Double(0, 0), new Point2D.Double(decades.getUpperBound(), 0));
    drawing.curves(Drawing.UNLISTED, List.of(zero), Palette.GREY, HouseStyle.line(0.5, 3, 2));
    String outcome = " diverges, so it has no exponents (an estimate).";
    if (convergence.estimate() instanceof Estimate.Bounded orbit) {
      curve(drawing, label("λ_1", orbit.largest()), largest, Palette.BLUE);
      curve(drawing, label("λ_2", orbit.smallest()), smallest, Palette.VERMILION);
      outcome =
          ", after " + convergence.asked().skipped() + " steps. Bands reach two standard errors.";
    }
    String start = convergence.asked().start().toShortString().replace('-', '−');
    return HouseStyle.chart(
        drawing.plot(
            HouseStyle.logarithmAxis("steps", decades),
            HouseStyle.axis("exponent", span(Stream.concat(largest.stream(), smallest.stream())))),
        "Lyapunov exponents (estimates)",
        List.of(Captions.map(convergence.problem()), "The orbit of " + start + outcome));
  }

  /** The finite estimates of one exponent. */
  private static List<Reading> readings(
      Convergence convergence, Function<Estimate.Bounded, Estimate.Exponent> which) {
    List<Reading> readings = new ArrayList<>();
    for (Convergence.Stage stage : convergence.stages()) {
      if (stage.estimate() instanceof Estimate.Bounded orbit
          && Double.isFinite(which.apply(orbit).value())) {
        readings.add(new Reading(Math.log10((double) stage.steps()), which.apply(orbit)));
      }
    }
    return readings;
  }

  private static void band(Drawing drawing, List<Reading> readings, Color color) {
    Deque<Point2D> outline = new ArrayDeque<>();
    for (Reading reading : readings) {
      if (reading.exponent().standardError().isPresent()) {
        outline.addLast(reading.point(ERRORS_IN_BAND));
        outline.addFirst(reading.point(-ERRORS_IN_BAND));
      }
    }
    if (!outline.isEmpty()) {
      drawing.regions(
          Drawing.UNLISTED,
          List.of(List.copyOf(outline)),
          Palette.tint(color),
          Palette.tint(color));
    }
  }

  private static void curve(Drawing drawing, String label, List<Reading> readings, Color color) {
    List<Point2D> points = readings.stream().map(reading -> reading.point(0)).toList();
    drawing.curves(
        label, points.size() > 1 ? List.of(points) : List.of(), color, HouseStyle.line(1.2));
    if (points.size() == 1) {
      drawing.discs(Drawing.UNLISTED, points, color);
    }
  }

  private static String label(String symbol, Estimate.Exponent exponent) {
    String value =
        Double.isFinite(exponent.value())
            ? String.format(Locale.ROOT, "%.4f", exponent.value())
            : "-∞";
    return "$" + symbol + " ≈ " + value.replace('-', '−') + "$";
  }

  /** Zero and every estimate, with a margin. */
  private static Range span(Stream<Reading> readings) {
    Range range =
        readings
            .map(reading -> reading.exponent().value())
            .map(value -> new Range(Math.min(0, value), Math.max(0, value)))
            .reduce(new Range(-0.01, 0.01), Range::combine);
    return Range.expand(range, 0.12, 0.12);
  }
}
