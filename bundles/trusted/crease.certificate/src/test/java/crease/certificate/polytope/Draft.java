package crease.certificate.polytope;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import crease.certificate.Judgement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The text of a certificate, to be changed in one place at a time. */
record Draft(String text) {
  /** The example of docs/reference/polytopes.md, whose figures are worked out there. */
  static final Draft EXAMPLE = new Draft(example());

  private static String example() {
    try {
      String page = Files.readString(Path.of("../../../docs/reference/polytopes.md"));
      int start = page.indexOf("```json") + "```json".length();
      return page.substring(start, page.indexOf("```", start));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * (x, y) -&gt; (0.8 - 1.8|x|, 0.8 - 1.8|y|), with a cell for each quadrant and the identity for
   * each form. With the gains 1.7 and 1.7, two cuts at the origin leave 0.7225 of an area. A branch
   * in each cell takes that up.
   *
   * @param gains those of every edge, between spaces. They are as many as the order
   */
  static Draft tents(String rate, String gains) {
    Draft draft =
        EXAMPLE
            .with("order", String.valueOf(gains.split(" ", -1).length))
            .with("directions", "2")
            .with("bounds", rows("-1 1; -1 1"))
            .with("borders", "[{plane: %s}, {plane: %s}]".formatted(row("1 0 0"), row("0 1 0")))
            .with("start", row("-0.5 -0.5"))
            .with("rate", "'" + rate + "'")
            .with("forms", "[F, F, F, F]".replace("F", rows("1 0; 0 1")));
    String edges =
        "[{cell: 0, gains: G}, {cell: 1, gains: G}, {cell: 2, gains: G}, {cell: 3, gains: G}]"
            .replace("G", row(gains));
    for (int k = 0; k < 4; k++) {
      int x = k < 2 ? 1 : -1;
      int y = k % 2 == 0 ? 1 : -1;
      String sides =
          "[{%s: 0}, {%s: 1}]".formatted(x > 0 ? "below" : "above", y > 0 ? "below" : "above");
      String map = rows("%s 0 0.8; 0 %s 0.8".formatted(1.8 * x, 1.8 * y));
      String faces =
          rows("%s 0 %s; 0 %s %s".formatted(x, x > 0 ? 0.7 : 0.81, y, y > 0 ? 0.7 : 0.81));
      String near = rows("%s 0 0.1; 0 %s 0.1".formatted(x, y));
      draft =
          draft
              .with("pieces/" + k, "{sides: %s, map: %s}".formatted(sides, map))
              .with(
                  "cells/" + k,
                  "{piece: %s, faces: %s, next: %s, branches: [0, 1, 2, 3]}"
                      .formatted(k, faces, edges))
              .with("branches/" + k, "{cell: %s, faces: %s, credit: '0.7'}".formatted(k, near));
    }
    return draft;
  }

  /**
   * Gives the {@link #tents} other rows for y': one where y is below 0, and one where it is above.
   */
  Draft withSecondRows(String below, String above) {
    Draft draft = this;
    for (int k = 0; k < 4; k++) {
      draft = draft.with("pieces/" + k + "/map/1", row(k % 2 == 0 ? below : above));
    }
    return draft;
  }

  /** A row as JSON, from numbers between spaces. */
  static String row(String numbers) {
    return "['" + numbers.strip().replace(" ", "', '") + "']";
  }

  /** Rows as JSON, from rows between semicolons. */
  static String rows(String rows) {
    return Arrays.stream(rows.split(";", -1))
        .map(Draft::row)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Puts lenient JSON at a path such as {@code cells/0/faces}. A list may grow by one. */
  Draft with(String path, String json) {
    JsonElement root = JsonParser.parseString(text);
    JsonElement value = JsonParser.parseString(json);
    int slash = path.lastIndexOf('/');
    JsonElement parent = slash < 0 ? root : at(root, path.substring(0, slash));
    String key = path.substring(slash + 1);
    if (!(parent instanceof JsonArray list)) {
      parent.getAsJsonObject().add(key, value);
    } else if (Integer.parseInt(key) == list.size()) {
      list.add(value);
    } else {
      list.set(Integer.parseInt(key), value);
    }
    return new Draft(root.toString());
  }

  Draft withNumber(String path, String number) {
    return with(path, "'" + number + "'");
  }

  Draft without(String key) {
    JsonElement root = JsonParser.parseString(text);
    root.getAsJsonObject().remove(key);
    return new Draft(root.toString());
  }

  String get(String path) {
    return at(JsonParser.parseString(text), path).toString();
  }

  private static JsonElement at(JsonElement root, String path) {
    JsonElement place = root;
    for (String key : path.split("/", -1)) {
      place =
          place instanceof JsonArray list
              ? list.get(Integer.parseInt(key))
              : place.getAsJsonObject().get(key);
    }
    return place;
  }

  /** "chaos", "exponent" or the flaw, within the work that the text is allowed. */
  String verdict() {
    Judgement judgement =
        PolytopeChecker.judge(PolytopeReader.read(text), Work.forText(text.length()));
    if (judgement instanceof Judgement.Invalid invalid) {
      return invalid.flaw().toString();
    }
    return judgement instanceof Judgement.Chaos ? "chaos" : "exponent";
  }
}
