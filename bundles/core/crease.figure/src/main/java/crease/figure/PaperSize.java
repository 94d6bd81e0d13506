package crease.figure;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a figure, in printer's points. */
public record PaperSize(double width, double height) {
  private static final double INCH = 72;
  private static final double CENTIMETRE = INCH / 2.54;
  private static final int LEAST_CENTIMETRES = 2;
  private static final int MOST_CENTIMETRES = 60;

  private static final String NUMBER = "(\\d+\\.?\\d*|\\.\\d+)";
  private static final Pattern WRITTEN =
      Pattern.compile(NUMBER + " *(cm|in)? *[x×] *" + NUMBER + " *(cm|in)");

  /**
   * Reads a text such as {@code 8x6cm}, {@code 8cmx6cm} or {@code 3.4x2.5in}.
   *
   * @throws BadInputException if it is none, or a side is past a limit
   */
  static PaperSize parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "--size %s is no size; write WxH in cm or in, as in 8x6cm or 3.4x2.5in"
              .formatted(Names.quote(text)));
    }
    String unit = parts.group(4);
    return new PaperSize(
        side(parts.group(1), Objects.requireNonNullElse(parts.group(2), unit)),
        side(parts.group(3), unit));
  }

  private static double side(String number, String unit) {
    double points = Double.parseDouble(number) * (unit.equals("cm") ? CENTIMETRE : INCH);
    if (points < LEAST_CENTIMETRES * CENTIMETRE || points > MOST_CENTIMETRES * CENTIMETRE) {
      throw new BadInputException(
          "each side of --size must be from %s to %s cm, unlike %s"
              .formatted(LEAST_CENTIMETRES, MOST_CENTIMETRES, Names.quote(number + unit)));
    }
    return points;
  }
}
