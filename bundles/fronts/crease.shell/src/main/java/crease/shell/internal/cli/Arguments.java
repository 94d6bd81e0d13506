package crease.shell.internal.cli;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Point;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Reads and checks the values of options. Each refusal names the option. */
public final class Arguments {
  private Arguments() {}

  /** An exact number, written as a parameter's is. */
  public static Rational number(String option, String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(option + " " + Names.quote(text) + ": " + e.getMessage(), e);
    }
  }

  /** A point written {@code X,Y}. */
  public static Point point(String option, String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          option + " " + Names.quote(text) + " is no point; write X,Y, as in -0.5,-1");
    }
    return Point.of(number(option, parts[0]), number(option, parts[1]));
  }

  /** Returns a value that lies from {@code least} to {@code most}. */
  public static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  /** A whole number from {@code least} to {@code most}, which may be written as 1e6. */
  public static long whole(String option, String text, long least, long most) {
    Rational value = number(option, text);
    if (!value.denominator().equals(BigInteger.ONE)
        || value.isBelow(Rational.of(least))
        || value.isAbove(Rational.of(most))) {
      throw new BadInputException(
          option
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + Names.quote(text));
    }
    return value.numerator().longValueExact();
  }

  /** The whole numbers of a range written {@code N} or {@code LOW:HIGH}. */
  public static List<Integer> range(String option, String text, int least, int most) {
    if (!text.matches("\\d{1,9}(:\\d{1,9})?")) {
      throw new BadInputException(
          option + " " + Names.quote(text) + " is no range; write N or LOW:HIGH, as in 2:6");
    }
    String[] ends = text.split(":", -1);
    int low = within(option, Integer.parseInt(ends[0]), least, most);
    int high = within(option, Integer.parseInt(ends[ends.length - 1]), low, most);
    return IntStream.rangeClosed(low, high).boxed().toList();
  }
}
