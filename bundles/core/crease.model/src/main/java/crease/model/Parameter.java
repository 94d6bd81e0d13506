package crease.model;

import crease.exact.Rational;
import java.util.Optional;

/**
 * A parameter of a family.
 *
 * @param name what users type, such as {@code tauL}
 * @param description a few words for help
 * @param preset the value it has when none is given, if any
 */
public record Parameter(String name, String description, Optional<Rational> preset) {
  public static Parameter required(String name, String description) {
    return new Parameter(name, description, Optional.empty());
  }

  public static Parameter withPreset(String name, String description, Rational preset) {
    return new Parameter(name, description, Optional.of(preset));
  }
}
