package crease.proof;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One value that stands for a whole range of a parameter, or for the constant pi, because other
 * values only {@link MapFamily#scales rescale} the map.
 */
public record Scale(String parameter, Rational value) {
  /** Any positive number would do. With this one, regions are drawn where the true ones lie. */
  private static final Scale OF_PI = new Scale(Equations.PI, Rational.parse("3.14159265359"));

  /** The middle of the first such range of a box that has one sign, or else a value for pi. */
  public static Optional<Scale> of(MapFamily family, ParameterBox box) {
    if (box.isPoint() && family.equations().isEmpty()) {
      return Optional.empty();
    }
    for (String name : family.scales()) {
      if (name.equals(Equations.PI) && !box.ranges().containsKey(name)) {
        return Optional.of(OF_PI);
      }
      Interval range = box.range(name);
      if (!range.isPoint() && range.low().signum() * range.high().signum() > 0) {
        return Optional.of(new Scale(name, range.middle()));
      }
    }
    return Optional.empty();
  }

  /** The box with this value in place of the range, or with this value for pi. */
  public ParameterBox fix(ParameterBox box) {
    Map<String, Interval> ranges = new LinkedHashMap<>(box.ranges());
    ranges.putIfAbsent(parameter, Interval.of(value));
    return new ParameterBox(ranges, box.formulas()).with(parameter, Interval.of(value));
  }

  /** A sentence for a theorem about the whole range. */
  public Prose remark() {
    Prose name = Prose.name(parameter);
    return equals(OF_PI)
        ? Prose.of(
            "The region is given with $%s$ in the place of $\\pi$, which only rescales the variables.",
            value)
        : Prose.of(
            "The region is given for $%s=%s$; any other $%s$ in the range only rescales the variables.",
            name, value, name);
  }
}
