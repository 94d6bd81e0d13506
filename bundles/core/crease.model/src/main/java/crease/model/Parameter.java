package crease.model;

import crease.exact.Rational;
import crease.model.formula.Constant;
import java.util.Optional;

/**
 * A parameter of a family.
 *
 * @param name what users type, such as {@code tauL}
 * @param description a few words for help
 * @param preset the value it has when none is given, if any and if that is rational
 * @param formula the value it has when none is given, if that is a formula such as {@code pi/3}
 */
public record Parameter(
    String name, String description, Optional<Rational> preset, Optional<Constant> formula) {
  public Parameter(String name, String description, Optional<Rational> preset) {
    this(name, description, preset, Optional.empty());
  }

  public static Parameter required(String name, String description) {
    return new Parameter(name, description, Optional.empty());
  }

  public static Parameter withPreset(String name, String description, Rational preset) {
    return new Parameter(name, description, Optional.of(preset));
  }

  public static Parameter withPreset(String name, String description, Constant preset) {
    return preset.enclosure().isPoint()
        ? withPreset(name, description, preset.enclosure().low())
        : new Parameter(name, description, Optional.empty(), Optional.of(preset));
  }

  /** What stands in for an assignment when none is given, whether it is rational or not. */
  public Optional<Assignment> presetAssignment() {
    return preset
        .map(value -> Assignment.of(name, value))
        .or(() -> formula.map(value -> Assignment.of(name, value)));
  }
}
