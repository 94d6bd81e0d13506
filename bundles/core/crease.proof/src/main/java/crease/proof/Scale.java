package crease.proof;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;

/**
 * One value that stands for a whole range of a parameter, because the others only {@link
 * MapFamily#scales rescale} the map.
 */
public record Scale(String parameter, Rational value) {
  /** The middle of the first such range of a box that has one sign. */
  public static Optional<Scale> of(MapFamily family, ParameterBox box) {
    for (String name : box.isPoint() ? List.<String>of() : family.scales()) {
      Interval range = box.range(name);
      if (!range.isPoint() && range.low().signum() * range.high().signum() > 0) {
        return Optional.of(new Scale(name, range.middle()));
      }
    }
    return Optional.empty();
  }

  /** The box with this value in place of the range. */
  public ParameterBox fix(ParameterBox box) {
    return box.with(parameter, Interval.of(value));
  }

  /** A sentence for a theorem about the whole range. */
  public String remark() {
    return "The region is given for %s=%s; any other %s in the range only rescales the plane."
        .formatted(parameter, value, parameter);
  }
}
