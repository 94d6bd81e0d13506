package crease.diagrams.views;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The options by which a view along one parameter is told which, and over what range. */
public final class VariedParameter {
  private static final Option<String> PARAMETER =
      Option.text(
              "parameter",
              "NAME",
              "the parameter to vary; unless given, the first that has a range, or else the first of all")
          .with(Option.Trait.PARAMETER)
          .with(Option.Trait.FRAMING);

  private static final Option<Interval> RANGE =
      Option.of(
              "range",
              "LOW:HIGH",
              "the range of --parameter; unless given, its own range, or one around its value",
              VariedParameter::readRange)
          .with(Option.Trait.FRAMING);

  /** The options {@code --parameter} and {@code --range}. */
  public static final List<Option<?>> OPTIONS = List.of(PARAMETER, RANGE);

  private VariedParameter() {}

  /**
   * A box in which one parameter varies, and the others are fixed at their centres. Unless it has a
   * range, a value v gets v ± max(|v|, 1)/4.
   *
   * @param zoomed a range that replaces the one of the options
   * @throws BadInputException if the box has no parameter, or not the one that the options name
   */
  public static ParameterBox along(ParameterBox box, Options options, Optional<Interval> zoomed) {
    List<String> names = List.copyOf(box.ranges().keySet());
    String name =
        options
            .find(PARAMETER)
            .or(() -> first(box))
            .orElseThrow(() -> new BadInputException("this map has no parameter to vary"));
    if (!names.contains(name)) {
      throw Names.unknown("parameter", name, names);
    }
    return box.exactCentre()
        .with(name, zoomed.or(() -> options.find(RANGE)).orElseGet(() -> usualRange(box, name)));
  }

  private static Optional<String> first(ParameterBox box) {
    return box.assignments().stream()
        .filter(one -> box.isSingle() || !one.isSingle())
        .map(Assignment::name)
        .findFirst();
  }

  private static Interval usualRange(ParameterBox box, String name) {
    if (!box.assignment(name).isSingle()) {
      return box.range(name);
    }
    Rational value = box.range(name).middle();
    if (box.formulas().containsKey(name)) {
      value = Rational.of(value.round(3, RoundingMode.HALF_EVEN));
    }
    Rational reach = value.abs().max(Rational.ONE).over(Rational.of(4));
    return new Interval(value.minus(reach), value.plus(reach));
  }

  private static Interval readRange(String text) {
    Assignment typed = Assignment.parse("range=" + text);
    if (typed.isSingle() || typed.count().isPresent()) {
      throw new BadInputException(
          "--range " + Names.quote(text) + " is no range; write LOW:HIGH, as in -3:1.5");
    }
    return typed.range();
  }
}
