package crease.charts.internal.curves;

import crease.charts.AxisScale;
import crease.charts.Captions;
import crease.charts.HouseStyle;
import crease.charts.internal.layers.Panel;
import crease.charts.internal.text.MathAxis;
import crease.model.formula.Formulas;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;

/**
 * What a user may call the axes of a panel. An axis has the name in its label, such as tauL for
 * τ_L. If the label says more, as "H(θ)" does, the names are its first word and x or y.
 *
 * @param across one or more, the usual one first
 * @param up the same, and none of those
 */
public record AxisNames(List<String> across, List<String> up) {
  public static AxisNames of(Panel panel) {
    List<String> x = inLabel(panel.across());
    List<String> y = inLabel(panel.up());
    List<String> across = completed(x, panel.across(), y.contains("x") ? "across" : "x");
    List<String> own = y.stream().filter(name -> !across.contains(name)).toList();
    return new AxisNames(across, completed(own, panel.up(), across.contains("y") ? "up" : "y"));
  }

  /** The usual two, as {@code --axes} takes them. */
  @Override
  public String toString() {
    return across.get(0) + "," + up.get(0);
  }

  private static List<String> inLabel(ValueAxis axis) {
    String word = label(axis).split("[^\\p{L}0-9_]", 2)[0];
    return Stream.of(Captions.spelled(word), word).filter(Formulas::isName).distinct().toList();
  }

  private static List<String> completed(List<String> names, ValueAxis axis, String generic) {
    return names.contains(label(axis))
        ? names
        : Stream.concat(names.stream(), Stream.of(generic)).distinct().toList();
  }

  /** The plain label, without a subscript that is a list, as in H_{p,q}. */
  private static String label(ValueAxis axis) {
    return axis instanceof MathAxis own
        ? HouseStyle.plain(own.quantity().replaceAll("_\\{[^}]*,[^}]*}", "")).strip()
        : AxisScale.of(axis).name().strip();
  }
}
