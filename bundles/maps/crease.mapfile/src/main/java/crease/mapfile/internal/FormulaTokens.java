package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers, names and signs of a formula, with a cursor. Typographic signs become plain ones.
 */
final class FormulaTokens {
  static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_]*");
  static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?");
  private static final Pattern TOKEN =
      Pattern.compile(NUMBER + "|" + NAME + "|[<>]=|=[<>=]|\\*\\*|[^\\s\\p{Z}]");
  private static final String TYPOGRAPHIC = "−–‐‑×·⋅∗÷⩽⩾";
  private static final String PLAIN = "----****/≤≥";

  private final String text;
  private final Matcher matcher;
  private String current = "";
  private int start;
  private int previousEnd;

  FormulaTokens(String typed) {
    String plain = typed;
    for (int i = 0; i < TYPOGRAPHIC.length(); i++) {
      plain = plain.replace(TYPOGRAPHIC.charAt(i), PLAIN.charAt(i));
    }
    text = plain;
    matcher = TOKEN.matcher(text);
    advance();
  }

  /** The token under the cursor; empty at the end. */
  String current() {
    return current;
  }

  /** The offset of the token under the cursor. */
  int start() {
    return start;
  }

  /** The text from an offset to the last token that was passed. */
  String since(int offset) {
    return text.substring(offset, previousEnd);
  }

  boolean isAt(Pattern kind) {
    return kind.matcher(current).matches();
  }

  /** Passes the token under the cursor if it is one of these. */
  boolean skip(String... tokens) {
    boolean found = List.of(tokens).contains(current);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    previousEnd = start + current.length();
    boolean found = matcher.find(previousEnd);
    current = found ? matcher.group() : "";
    start = found ? matcher.start() : text.length();
  }

  /** The error for a token that does not belong here. */
  BadInputException unexpected(String expected) {
    String mend =
        switch (current) {
          case "^", "**" -> "write a power as a product, such as a*a";
          case "," -> "write a decimal with a point, and one inequality to a string";
          case "|" -> "write an absolute value as two pieces";
          case "[", "]", "{", "}" -> "use round brackets";
          default -> "expected " + expected;
        };
    return new BadInputException(
        (current.isEmpty()
                ? "it ends too soon"
                : "unexpected " + Names.quote(current) + " at character " + (start + 1))
            + "; "
            + mend);
  }
}
