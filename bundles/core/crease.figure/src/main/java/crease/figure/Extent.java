package crease.figure;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.options.Option;
import java.util.List;
import java.util.Optional;

/**
 * The ranges that a figure shows, as they are typed after {@code --window}.
 *
 * @param up empty if the figure is to choose that range
 */
public record Extent(Interval across, Optional<Interval> up) {
  private static final String NAME = "window";
  private static final String LABEL = "X0:X1,Y0:Y1";
  private static final Option<Rational> END = Option.number(NAME, LABEL, "one end of a side");

  /** The option {@code --window}. A view that declares it is told the ranges before it draws. */
  public static final Option<Extent> OPTION =
      Option.of(
          NAME,
          LABEL,
          "the ranges of the horizontal and the vertical axis, or X0:X1 alone",
          Extent::parse);

  /**
   * Reads {@code X0:X1,Y0:Y1}, or {@code X0:X1} alone.
   *
   * @throws BadInputException if the text is neither, or a side does not run from low to high
   */
  public static Extent parse(String text) {
    if (!text.matches("[^:,]+:[^:,]+(,[^:,]+:[^:,]+)?")) {
      throw noRectangle(text);
    }
    String[] sides = text.split(",", -1);
    return new Extent(
        side(sides[0]), sides.length > 1 ? Optional.of(side(sides[1])) : Optional.empty());
  }

  /** The refusal of a text that does not give the two sides of a rectangle. */
  public static BadInputException noRectangle(String text) {
    return new BadInputException(
        "--window %s is no rectangle; write %s, as in -2:2,-1:1"
            .formatted(Names.quote(text), LABEL));
  }

  /** Whether an option is a {@code --window} of ranges, and not a namesake of another meaning. */
  public static boolean isReadBy(Option<?> option) {
    return option.name().equals(NAME) && option.label().equals(LABEL);
  }

  /** The words that give a command these ranges. */
  public List<String> words() {
    return List.of(OPTION.toString(), toString());
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return across + up.map(side -> "," + side).orElse("");
  }

  private static Interval side(String text) {
    String[] ends = text.split(":", -1);
    Rational low = END.read(ends[0].strip());
    Rational high = END.read(ends[1].strip());
    if (!low.isBelow(high)) {
      throw new BadInputException(
          "each side of a window must run from low to high, unlike " + Names.quote(text));
    }
    return new Interval(low, high);
  }
}
