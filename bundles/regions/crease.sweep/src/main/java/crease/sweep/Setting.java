package crease.sweep;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import java.util.Map;

/**
 * An option of a measure: {@code steps} is {@code --steps}. Measures may share a name.
 *
 * @param label what help calls the value, such as N
 * @param preset the value when none is given, or empty text for none
 * @param repeats whether it may be given several times; the values are then joined by spaces
 * @deprecated declare an {@link Option} in {@link Measure#options}
 */
@Deprecated
public record Setting(
    String name, String label, String description, String preset, boolean repeats) {
  /** A whole number, which {@link #whole} reads. */
  public static Setting ofWhole(String name, String description, long preset) {
    return new Setting(name, "N", description, Long.toString(preset), false);
  }

  /** The settings that stand for some options. */
  public static List<Setting> of(List<Option<?>> options) {
    return options.stream()
        .map(
            one ->
                new Setting(
                    one.name(),
                    one.label(),
                    one.help(),
                    one.preset().orElse(""),
                    one.is(Option.Trait.REPEATED)))
        .toList();
  }

  /** The option that it stands for. */
  public Option<String> option() {
    Option<String> text = Option.text(name, label, description);
    Option<String> option = repeats ? text.with(Option.Trait.REPEATED) : text;
    return preset.isEmpty() ? option : option.preset(preset);
  }

  /** This setting's text among those given, or its preset. */
  public String text(Map<String, String> given) {
    return given.getOrDefault(name, preset);
  }

  /**
   * Its value as a whole number, which may be written as 1e6.
   *
   * @throws BadInputException unless it is one from {@code least} to {@code most}
   */
  public long whole(Map<String, String> given, long least, long most) {
    return Option.longWhole(name, description, least, most).read(text(given));
  }

  /**
   * Its values as points of the plane, each written X,Y.
   *
   * @throws BadInputException if one is not
   */
  public List<Point> points(Map<String, String> given) {
    Option<Point> point = Option.point(name, description).with(Option.Trait.REPEATED);
    return Options.read(Map.of(name, text(given)), List.of(point)).all(point);
  }
}
