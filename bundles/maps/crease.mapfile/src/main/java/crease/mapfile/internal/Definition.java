package crease.mapfile.internal;

import crease.model.Parameter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a map file says, with its formulas still text. */
record Definition(
    String name, String description, List<Parameter> parameters, List<PieceText> pieces) {
  private static final Pattern STRICT = Pattern.compile("[<>](?!=)");

  /** What the file says of one piece. */
  record PieceText(String name, List<String> where, String x, String y) {
    private String formulas() {
      String next = "x' = %s; y' = %s".formatted(x, y);
      return where.isEmpty()
          ? next
          : next
              + " where "
              + where.stream().map(PieceText::grouped).collect(Collectors.joining(" and "));
    }

    private static String grouped(String condition) {
      return condition.contains("or") ? "(" + condition + ")" : condition;
    }
  }

  /** The pieces in one line, as a theorem quotes them. */
  String formulas() {
    List<String> strict =
        pieces.stream()
            .flatMap(piece -> piece.where().stream())
            .filter(STRICT.asPredicate())
            .toList();
    String exception =
        strict.stream().anyMatch(row -> row.matches("(?s).*\\b(?:or|not|if)\\b.*"))
            ? ", except within an 'or', a 'not' or an 'if'"
            : "";
    return pieces.stream()
            .map(PieceText::formulas)
            .collect(Collectors.joining(", or else by "))
            .replaceAll("[\\s\\p{Z}]+", " ")
        + (strict.isEmpty()
            ? ""
            : ", where < and > in the limits of a piece allow equality" + exception);
  }
}
