package crease.charts.internal.curves;

import crease.charts.Captions;
import crease.charts.HouseStyle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns what a user typed into markup. */
public final class Typeset {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final String NAME = "\\p{L}[\\p{L}0-9_]*+";

  /** A power is raised only if nothing that follows could be taken for a part of it. */
  private static final Pattern PIECE =
      Pattern.compile(
          "\\^ *(?<power>(?>-?(?:%1$s|[a-zA-Z]\\b)))(?! *[(^])|sqrt\\((?<root>\\d+)\\)|(?<number>%1$s)(?<factor> *\\* *(?=[\\p{L}(]))?|(?<name>%2$s)|."
              .formatted(NUMBER, NAME));

  private static final Pattern MATH = Pattern.compile("\\$(?<math>[^$]+)\\$|[^$]+|\\$");
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-z]+)");

  private Typeset() {}

  /** A formula as it is printed: {@code 2*tauL^2} is 2τ_L². */
  static String formula(String text) {
    String powers = text.replace("**", "^").replaceAll("\\s+", " ");
    StringBuilder markup = new StringBuilder("$");
    for (Matcher piece = PIECE.matcher(powers); piece.find(); ) {
      markup.append(set(piece, powers.substring(0, piece.start()).stripTrailing()));
    }
    return markup.append('$').toString().replace('-', '−').replace("*√", "√").replace('*', '·');
  }

  private static String set(Matcher piece, String before) {
    if (piece.group("power") != null) {
      return "^{" + piece.group("power") + "}";
    }
    if (piece.group("root") != null) {
      return "√" + piece.group("root");
    }
    if (piece.group("number") != null) {
      // Without its sign, 1/2*a would read as 1/(2a).
      return before.matches(".*[/%^d]") ? piece.group() : piece.group("number");
    }
    return piece.group("name") != null ? symbol(piece.group()) : HouseStyle.literal(piece.group());
  }

  /**
   * A label. Between a pair of dollar signs it is markup, in which {@code \tau} is a Greek letter;
   * all else is shown as it is.
   */
  public static String label(String text) {
    StringBuilder markup = new StringBuilder();
    for (Matcher part = MATH.matcher(text); part.find(); ) {
      markup.append(
          part.group("math") == null
              ? HouseStyle.literal(part.group())
              : COMMAND.matcher(part.group()).replaceAll(command -> symbol(command.group(1))));
    }
    return markup.toString();
  }

  private static String symbol(String name) {
    return name.equals("pi") ? "π" : Captions.variable(name).replace("$", "");
  }
}
