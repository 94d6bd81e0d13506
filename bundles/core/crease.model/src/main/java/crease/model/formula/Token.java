package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number, a name or a sign, with its place in a text.
 *
 * @param word with typographic signs made plain; empty at the end of a statement
 * @param source the whole text
 * @param start the offset in it
 */
record Token(Kind kind, String word, String source, int start) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    END
  }

  static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_]*");

  private static final Pattern ANY =
      Pattern.compile(
          "(?<end>[;\\r\\n])|(?<comment>#[^\\r\\n]*)"
              + "|(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
              + ("|(?<name>" + NAME + ")")
              + "|[<>=!]=|=[<>]|\\*\\*|&&|[^\\s\\p{Z}\\uFEFF]");

  private static final String TYPOGRAPHIC = "−–‐‑×·⋅∗÷⩽⩾′’";
  private static final String PLAIN = "----****/≤≥''";

  private static final Pattern RAISED_POINT = Pattern.compile("([0-9]+)[·⋅]([0-9]+(?:[eE].+)?)");

  /** How much of a long line is shown on each side of a mark. */
  private static final int CONTEXT = 50;

  /** The statements of a text that are not empty. The last token of each is its end. */
  static List<List<Token>> statements(String text) {
    List<List<Token>> statements = new ArrayList<>();
    List<Token> statement = new ArrayList<>();
    for (Token token : typed(text)) {
      if (token.kind != Kind.END) {
        statement.add(token);
      } else if (!statement.isEmpty()) {
        statement.add(new Token(Kind.END, "", text, statement.get(statement.size() - 1).end()));
        statements.add(statement);
        statement = new ArrayList<>();
      }
    }
    return statements;
  }

  /**
   * As {@link #all}, but refuses a raised dot between digits, which older papers print as a decimal
   * point. JSON map files are read without this test, since they have always taken it as a product.
   */
  static List<Token> typed(String text) {
    List<Token> tokens = all(text);
    for (int i = 1; i + 1 < tokens.size(); i++) {
      Token dot = tokens.get(i);
      Matcher parts = RAISED_POINT.matcher(tokens.get(i - 1).through(tokens.get(i + 1)));
      if (dot.is("*") && parts.matches()) {
        throw dot.error(
            parts.replaceFirst("this dot may be a decimal point; write $1.$2 or $1*$2"));
      }
    }
    return tokens;
  }

  /** All tokens but comments, and an end. */
  static List<Token> all(String text) {
    if (text.length() > FormulaLimits.CHARACTERS) {
      throw new BadInputException(
          "past the limit of " + FormulaLimits.CHARACTERS + " characters for a map");
    }
    String plain = text;
    for (int i = 0; i < TYPOGRAPHIC.length(); i++) {
      plain = plain.replace(TYPOGRAPHIC.charAt(i), PLAIN.charAt(i));
    }
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = ANY.matcher(plain);
    while (matcher.find()) {
      if (matcher.group("comment") == null) {
        Kind kind = kind(matcher);
        tokens.add(new Token(kind, kind == Kind.END ? "" : matcher.group(), text, matcher.start()));
      }
    }
    tokens.add(new Token(Kind.END, "", text, text.length()));
    return tokens;
  }

  private static Kind kind(Matcher found) {
    if (found.group("end") != null) {
      return Kind.END;
    }
    if (found.group("number") != null) {
      return Kind.NUMBER;
    }
    return found.group("name") != null ? Kind.NAME : Kind.SIGN;
  }

  int end() {
    return start + word.length();
  }

  boolean is(String... words) {
    return List.of(words).contains(word);
  }

  /** The text from the start of this token to the end of a later one. */
  String through(Token last) {
    return source.substring(start, last.end());
  }

  /** An error whose message ends with this token's line and a mark under the token. */
  BadInputException error(String message) {
    String before = source.substring(0, start);
    boolean oneLine = source.strip().lines().count() <= 1;
    String line = oneLine ? "" : "line " + (before + " ").lines().count() + ": ";
    return new BadInputException(line + message + marked());
  }

  BadInputException pastLimit(int limit, String what) {
    return error("past the limit of " + limit + " " + what + "; simplify it");
  }

  /** The error for a token that does not belong here. */
  BadInputException unexpected(String mend) {
    return error(
        (kind == Kind.END ? "it ends too soon" : "unexpected " + Names.quote(word)) + "; " + mend);
  }

  /** Two more lines for a message: this token's line, and a mark under the token. */
  String marked() {
    int from = start;
    while (from > 0 && start - from < CONTEXT && !isLineBreak(from - 1)) {
      from--;
    }
    int to = start;
    while (to < source.length() && to - start < CONTEXT && !isLineBreak(to)) {
      to++;
    }
    String before = (from > 0 && !isLineBreak(from - 1) ? "..." : "") + shown(from, start);
    String after = shown(start, to) + (to < source.length() && !isLineBreak(to) ? "..." : "");
    return "\n  "
        + (before + after).stripTrailing()
        + "\n  "
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^".repeat(Math.max(1, Math.min(word.codePointCount(0, word.length()), CONTEXT)));
  }

  private boolean isLineBreak(int offset) {
    return source.charAt(offset) == '\n' || source.charAt(offset) == '\r';
  }

  private String shown(int from, int to) {
    return source.substring(from, to).replaceAll("[\\s\\p{Z}]", " ").replaceAll("\\p{C}", "?");
  }
}
