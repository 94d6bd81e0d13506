package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.mapfile.internal.Definition.PieceText;
import crease.model.Parameter;
import crease.model.formula.Constant;
import crease.model.formula.Formulas;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON of a map file. */
final class DefinitionReader {
  private static final String FORMAT = "crease-map/1";
  private static final List<String> KEYS =
      List.of("format", "name", "description", "parameters", "pieces");
  private static final List<String> PIECE_KEYS = List.of("name", "where", "x", "y");
  private static final Pattern PLACE = Pattern.compile(" at line \\d+ column \\d+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  private final JsonInput json;
  private String name = "unnamed";
  private String description = "A family from a map file";
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<PieceText> pieces = new ArrayList<>();

  private DefinitionReader(String text) {
    json = new JsonInput(text);
  }

  /**
   * Reads a text.
   *
   * @throws BadInputException if it is not JSON, or not in the shape of a map file
   */
  static Definition read(String text) {
    if (text.length() > MapFileLimits.FILE_CHARACTERS) {
      throw new BadInputException(
          "past the limit of " + MapFileLimits.FILE_CHARACTERS + " characters for a map file");
    }
    String strict = HandWritten.toStrictJson(text);
    if (strict.isBlank()) {
      throw new BadInputException(
          "it is empty; a map file holds formulas such as x' = 1 - a*abs(x), or a JSON object with \"pieces\"");
    }
    try {
      return new DefinitionReader(strict).definition();
    } catch (IOException e) {
      // Gson's own words are advice to programmers; only its line and column serve a user.
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          (e instanceof EOFException ? "the JSON ends too soon" : "not valid JSON")
              + (place.find() ? place.group() : "")
              + "; look for a missing or extra comma or bracket, or quotes other than \"",
          e);
    }
  }

  private Definition definition() throws IOException {
    json.object("a map file", this::member);
    json.end();
    if (pieces.isEmpty()) {
      throw new BadInputException("there is no piece; list at least one under \"pieces\"");
    }
    Set<String> names = new HashSet<>();
    for (PieceText piece : pieces) {
      if (!names.add(piece.name())) {
        throw new BadInputException(
            "two pieces are named " + Names.quote(piece.name()) + "; rename one");
      }
    }
    return new Definition(name, description, List.copyOf(parameters), List.copyOf(pieces));
  }

  private void member(String key) throws IOException {
    switch (key) {
      case "format" -> format(json.text("\"format\""));
      case "name" -> name = label("\"name\"");
      case "description" ->
          description = json.skipNull() ? description : printable(json.text("\"description\""));
      case "parameters" -> json.object("\"parameters\"", this::parameter);
      case "pieces" -> pieces.addAll(json.list("\"pieces\"", MapFileLimits.PIECES, this::piece));
      default -> throw Names.unknown("key", key, KEYS);
    }
  }

  /** A text with a space for each character that could break a line of a report. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  private static void format(String format) {
    if (!format.equals(FORMAT)) {
      throw new BadInputException(
          "the format is " + Names.quote(format) + ", but this Crease reads only " + FORMAT);
    }
  }

  private void parameter(String key) throws IOException {
    String what = "parameter " + Names.quote(key);
    if (parameters.size() == MapFileLimits.PARAMETERS) {
      throw new BadInputException(
          what + " is past the limit of " + MapFileLimits.PARAMETERS + " parameters");
    }
    if (Formula.COORDINATES.contains(key)) {
      throw new BadInputException(what + " is a coordinate; rename it");
    }
    if (!Formulas.isName(key)) {
      throw new BadInputException(
          what
              + " cannot stand in a formula; start with a letter, and use at most "
              + MapFileLimits.NAME_CHARACTERS
              + " letters, digits and _");
    }
    if (json.skipNull()) {
      parameters.add(Parameter.required(key, ""));
      return;
    }
    String value = json.text(what).replaceAll("^[\\s\\p{Z}]+", "").stripTrailing();
    try {
      parameters.add(Parameter.withPreset(key, "", Constant.ofValue(value, Rational.TYPED_LIMIT)));
    } catch (NumberFormatException | BadInputException e) {
      throw new BadInputException(what + " is " + Names.quote(value) + ": " + e.getMessage(), e);
    }
  }

  private PieceText piece(int index) throws IOException {
    String number = String.valueOf(index + 1);
    String what = "piece " + number;
    Map<String, String> texts = new HashMap<>();
    List<String> where = new ArrayList<>();
    json.object(
        what,
        key -> {
          String part = "\"" + key + "\" of " + what;
          switch (key) {
            case "name" -> texts.put(key, label(part));
            case "x", "y" -> texts.put(key, json.text(part));
            case "where" ->
                where.addAll(
                    json.isText()
                        ? List.of(json.text(part))
                        : json.list(
                            part,
                            MapFileLimits.INEQUALITIES,
                            i -> json.text("each row in " + part)));
            default ->
                throw new BadInputException(
                    what + ": " + Names.unknown("key", key, PIECE_KEYS).getMessage());
          }
        });
    String label = texts.getOrDefault("name", number);
    return new PieceText(label, where, formula(texts, "x", label), formula(texts, "y", label));
  }

  private static String formula(Map<String, String> texts, String key, String piece) {
    String text = texts.get(key);
    if (text == null) {
      throw new BadInputException(
          "piece "
              + Names.quote(piece)
              + " has no \""
              + key
              + "\"; add the formula for the new "
              + key);
    }
    return text;
  }

  /** Reads a name. Reports print it, so it must be one short, printable line. */
  private String label(String what) throws IOException {
    int limit = MapFileLimits.NAME_CHARACTERS;
    String text = json.text(what).strip();
    if (text.isEmpty() || text.length() > limit || UNPRINTABLE.matcher(text).find()) {
      throw new BadInputException(
          what + " must be one line of 1 to " + limit + " printable characters");
    }
    return text;
  }
}
