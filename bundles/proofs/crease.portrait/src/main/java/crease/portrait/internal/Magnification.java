package crease.portrait.internal;

import crease.certificate.polytope.Collision;
import crease.charts.Captions;
import crease.exact.Interval;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.plot.XYPlot;

/** The words of a figure whose coordinates are magnified about a collision, as markup. */
record Magnification(Collision collision, List<String> variables) {
  /** Labels the axes of the first two variables, or of the graph of the only one. */
  void label(XYPlot plot) {
    plot.getDomainAxis().setLabel(axis(0));
    plot.getRangeAxis().setLabel(variables.size() > 1 ? axis(1) : "next " + axis(0));
  }

  private String axis(int place) {
    return Captions.variable(variables.get(place)) + ", magnified";
  }

  String note() {
    return "Magnified: the axes show the offset from (%s), divided by the distance of %s %s %s."
        .formatted(
            collision.point().stream().map(Magnification::number).collect(Collectors.joining(", ")),
            Captions.variable(collision.parameter()),
            collision.side(),
            "the collision at " + number(collision.at()));
  }

  private static String number(Interval range) {
    return range.low().signum() != range.high().signum()
        ? "0"
        : range.middle().toShortString().replace('-', '−');
  }
}
