package crease.workbench.internal.forms;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is wrong with the text of a map, or doubtful in it.
 *
 * @param refused whether the text defines no map
 * @param place the characters at fault, if the fault has a place
 */
record FormulaFault(boolean refused, String reason, Optional<Span> place) {
  private static final Pattern LINE = Pattern.compile("(?md)^[^\\r\\n]*");
  private static final Pattern LINE_NUMBER = Pattern.compile("line (\\d+): ");

  /** How a message shows that it has cut a long line short. */
  private static final String CUT = "...";

  /** The offsets of a first character, and after a last. */
  record Span(int start, int end) {}

  /**
   * The first fault of a text, or else a new parameter that looks like a misspelt name.
   *
   * @param parameters those that the map had before it was edited, which are not doubted
   */
  static Optional<FormulaFault> find(String text, List<String> parameters) {
    if (text.isBlank()) {
      return refusal("type the next value of each variable, such as x' = 1 - a*abs(x)", text);
    }
    if (text.strip().startsWith("{")) {
      return refusal("this is JSON; save it as a file, and open that", text);
    }
    try {
      Equations equations = Equations.parse(text);
      return equations.parameters().stream()
          .filter(name -> !parameters.contains(name))
          .flatMap(
              name ->
                  equations
                      .doubt(name)
                      .map(mend -> name + " would be a new parameter; " + mend)
                      .stream())
          .findFirst()
          .map(doubt -> of(false, doubt, text));
    } catch (BadInputException e) {
      return refusal(String.valueOf(e.getMessage()), text);
    }
  }

  private static Optional<FormulaFault> refusal(String message, String text) {
    return Optional.of(of(true, message, text));
  }

  private static FormulaFault of(boolean refused, String message, String text) {
    MarkedMessage marked = MarkedMessage.of(message);
    return new FormulaFault(refused, marked.line(), locate(marked, text));
  }

  /** Finds in a text the part that a message quotes and marks. */
  private static Optional<Span> locate(MarkedMessage message, String text) {
    List<String> place = message.place().lines().skip(1).map(line -> line.substring(2)).toList();
    if (place.isEmpty()) {
      return Optional.empty();
    }
    String marks = place.get(1);
    Matcher number = LINE_NUMBER.matcher(message.line());
    Pattern quoted = pattern(place.get(0), marks.indexOf('^'), marks.length());
    return LINE.matcher(text)
        .results()
        .skip(number.lookingAt() ? Long.parseLong(number.group(1)) - 1 : 0)
        .map(line -> quoted.matcher(text).region(line.start(), line.end()))
        .filter(Matcher::find)
        .findFirst()
        .map(found -> visible(found, text));
  }

  /**
   * Matches the line that a message quotes, with the marked characters as group 1. The message has
   * a space or a question mark for each character that it cannot print.
   */
  private static Pattern pattern(String quoted, int from, int to) {
    int[] letters = quoted.codePoints().toArray();
    int first = quoted.startsWith(CUT) ? CUT.length() : 0;
    int last = letters.length - (quoted.endsWith(CUT) ? CUT.length() : 0);
    StringBuilder pattern = new StringBuilder(first == 0 ? "^" : "");
    for (int i = first; i < Math.max(last, to); i++) {
      pattern.append(i == from ? "(" : "");
      if (i < last) {
        boolean unknown = letters[i] == ' ' || letters[i] == '?';
        pattern.append(unknown ? "." : Pattern.quote(Character.toString(letters[i])));
      }
      pattern.append(i == to - 1 ? ")" : "");
    }
    return Pattern.compile(pattern.toString(), Pattern.DOTALL);
  }

  /** A mark after the end of a line goes under its last character. */
  private static Span visible(MatchResult found, String text) {
    int start = found.start(1);
    return found.end(1) > start || start == 0
        ? new Span(start, found.end(1))
        : new Span(text.offsetByCodePoints(start, -1), start);
  }
}
