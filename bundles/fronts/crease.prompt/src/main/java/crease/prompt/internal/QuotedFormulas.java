package crease.prompt.internal;

import java.util.regex.Pattern;

/**
 * Even between double quotes, Gogo takes a prime for the start of a quotation, and a percent sign
 * for the start of arithmetic. In the formulas of a map, this class escapes both.
 */
final class QuotedFormulas {
  /** A word whose quotation has a statement such as {@code x' =} or {@code x[n+1] =}. */
  private static final Pattern WORD =
      Pattern.compile("[\\w=-]*+\"(?=[^\"]*[\\p{L}\\d_]['\\]}]\\s*=)[^\"\\\\]*+\"");

  private QuotedFormulas() {}

  static String keepWhole(String line) {
    StringBuilder text = new StringBuilder(line);
    ParseTree.of(line)
        .filter(token -> ParseTree.parts(token).isEmpty() && WORD.matcher(token).matches())
        .sorted((a, b) -> Integer.compare(b.start(), a.start()))
        .forEach(word -> text.replace(word.start(), ParseTree.end(word), escaped(word.toString())));
    return text.toString();
  }

  /** A backslash works only outside the quotes, so they are closed around it. */
  private static String escaped(String word) {
    return word.replaceAll("['%]", "\"\\\\$0\"");
  }
}
