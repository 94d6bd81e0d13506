package crease.proof.prose;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns text and numbers into LaTeX that is ASCII, and a template's LaTeX into plain text. */
final class Tex {
  /** The commands for α to ω. An omicron has none, so a dash keeps its place. */
  static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  /** The capitals that do not look like Latin ones. */
  static final List<String> GREEK_CAPITALS =
      List.of("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(" ", -1));

  /**
   * These are commands, or make ligatures, or are active under babel. The typewriter font has each
   * at its place in ASCII, whatever the document's encoding.
   */
  private static final String SPECIAL = "\\{}$&#^_%~<>|\"`";

  /** Keyboards have it in the place of μ. */
  private static final char MICRO_SIGN = 0xB5;

  /** The commands for the combining accents. */
  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030A', "r",
          '\u030C', "v", '\u0327', "c");

  /** What follows liminf. */
  private static final Pattern LIMIT =
      Pattern.compile("_\\{.\\\\to\\\\infty} \\\\frac\\{1}\\{(.)}");

  private Tex() {}

  /** The plain spelling of a template's mathematics. */
  static String plain(String mathematics) {
    if (mathematics.indexOf('\\') < 0) {
      return mathematics;
    }
    return LIMIT
        .matcher(mathematics)
        .replaceAll(" (1/$1)")
        .replace("\\ge ", ">= ")
        .replace("\\le ", "<= ")
        .replace("\\", "");
  }

  /** Any text. A character that LaTeX may lack is given by its number, as in [U+4E2D]. */
  static String text(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Tex::character)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)|'(?=')|,(?=,)", "$0{}");
  }

  static String code(String text) {
    return "\\texttt{" + text(text) + "}";
  }

  private static String character(int c) {
    if (SPECIAL.indexOf(c) >= 0) {
      return "\\texttt{\\symbol{" + c + "}}";
    }
    if (c >= ' ' && c <= '~') {
      return Character.toString(c);
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      return "\\%s{%s}".formatted(ACCENTS.get(parts.charAt(1)), parts.charAt(0));
    }
    return greek(c)
        .map(name -> "\\ensuremath{\\" + name + "}")
        .orElse(Character.isWhitespace(c) ? " " : "{" + numbered(c) + "}");
  }

  static String numbered(int c) {
    return String.format(Locale.ROOT, "[U+%04X]", c);
  }

  /** The name of the command for a Greek letter. */
  static Optional<String> greek(int c) {
    if (c == MICRO_SIGN) {
      return Optional.of("mu");
    }
    int small = Character.toLowerCase(c);
    if (small < 'α' || small > 'ω' || small == 'ο') {
      return Optional.empty();
    }
    String name = GREEK.get(small - 'α');
    return c == small
        ? Optional.of(name)
        : GREEK_CAPITALS.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** A decimal or a fraction, as {@link crease.exact.Rational} writes it. */
  static String number(String written) {
    return written.replaceFirst("[eE]\\+?(-?[0-9]+)$", " \\\\times 10^{$1}");
  }
}
