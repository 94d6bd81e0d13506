package crease.cycles;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.options.Option;
import java.util.ArrayList;
import java.util.List;

/** The option {@code --within}: a box in phase space, with a range for each variable. */
public final class Within {
  private static final Option<Rational> END = Option.number("within", "NUMBER", "a range's end");

  private Within() {}

  public static Option<List<Interval>> option(String help) {
    return Option.of(END.name(), "LOW:HIGH,...", help, Within::ranges);
  }

  /**
   * Checks that a box suits a family.
   *
   * @throws BadInputException unless it has one range for each variable
   */
  public static void require(List<Interval> box, MapFamily family) {
    if (box.size() != family.variables().size()) {
      throw new BadInputException(
          "the region needs one range for each variable: " + String.join(", ", family.variables()));
    }
  }

  private static List<Interval> ranges(String text) {
    List<Interval> ranges = new ArrayList<>();
    for (String range : text.split(",", -1)) {
      String[] ends = range.split(":", -1);
      Rational low = END.read(ends[0].strip());
      if (ends.length != 2 || low.isAbove(END.read(ends[1].strip()))) {
        throw new BadInputException(
            "--within "
                + Names.quote(text)
                + " is no region; write LOW:HIGH for each variable, as in 0:1,-2:2");
      }
      ranges.add(new Interval(low, END.read(ends[1].strip())));
    }
    return ranges;
  }
}
