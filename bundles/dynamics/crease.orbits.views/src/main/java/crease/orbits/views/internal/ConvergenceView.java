package crease.orbits.views.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.View;
import crease.orbits.Estimate;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumHistory;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** The estimated exponents against the number of steps, each in a band of its standard error. */
@Component
public final class ConvergenceView implements View<SpectrumHistory> {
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
    return "How the estimates of the Lyapunov exponents converge";
  }

  @Override
  public Class<SpectrumHistory> subjectType() {
    return SpectrumHistory.class;
  }

  @Override
  public Dimension size() {
    return new Dimension(432, 320);
  }

  @Override
  public JFreeChart chart(SpectrumHistory history) {
    SortedMap<Long, Spectrum> spectra = history.spectra();
    Spectrum last = Objects.requireNonNull(spectra.get(spectra.lastKey()));
    int count = last.exponents().size();
    List<List<Reading>> readings =
        IntStream.range(0, count).mapToObj(k -> readings(spectra, k)).toList();
    Range decades = new Range(0, Math.max(1, Math.log10((double) spectra.lastKey())));
    Drawing drawing = new Drawing();
    for (int k = 0; k < count; k++) {
      band(drawing, readings.get(k), colour(k, count));
    }
    List<Point2D> zero =
        List.of(new Point2D.Double(0, 0), new Point2D.Double(decades.getUpperBound(), 0));
    drawing.curves(Drawing.UNLISTED, List.of(zero), Palette.GREY, HouseStyle.line(0.5, 3, 2));
    for (int k = 0; k < count; k++) {
      String symbol = count == 1 ? "λ" : "λ_{" + (k + 1) + "}";
      curve(drawing, label(symbol, last.exponents().get(k)), readings.get(k), colour(k, count));
    }
    String start = history.shownStart().replace('-', '−');
    return HouseStyle.chart(
        drawing.plot(
            HouseStyle.logarithmAxis("steps", decades),
            HouseStyle.axis("exponent", span(readings.stream().flatMap(List::stream)))),
        count == 1 ? "Lyapunov exponent (estimate)" : "Lyapunov exponents (estimates)",
        List.of(Captions.map(history.problem()), "The orbit of " + start + outcome(history, last)));
  }

  private static Color colour(int index, int count) {
    if (count > 2) {
      return Palette.series(index, count);
    }
    return index == 0 ? Palette.BLUE : Palette.VERMILION;
  }

  private static String outcome(SpectrumHistory history, Spectrum last) {
    if (last instanceof Spectrum.Undefined undefined) {
      return " leaves the domain of the formulas at step " + undefined.exit().step() + ".";
    }
    return last instanceof Spectrum.Bounded
        ? ", after " + history.skipped() + " steps. Bands reach two standard errors."
        : " diverges, so it has no exponents (an estimate).";
  }

  /** The finite estimates of one exponent. */
  private static List<Reading> readings(SortedMap<Long, Spectrum> spectra, int index) {
    List<Reading> readings = new ArrayList<>();
    spectra.forEach(
        (steps, spectrum) -> {
          List<Estimate.Exponent> exponents = spectrum.exponents();
          if (!exponents.isEmpty() && Double.isFinite(exponents.get(index).value())) {
            readings.add(new Reading(Math.log10((double) steps), exponents.get(index)));
          }
        });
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
