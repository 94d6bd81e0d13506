package crease.claims;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.CertificateWriter;
import crease.certificate.entropy.EntropyJson;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeReader;
import crease.certificate.polytope.PolytopeWriter;
import crease.certificate.stable.StableCertificate;
import crease.certificate.stable.StableJson;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets a small certificate in LaTeX, under the keys of its format, which must be one of our own.
 * Each list of objects, such as the cells, is a table, and the other keys come before them in a
 * sentence.
 */
final class CertificateTable {
  /** Of JSON without spaces, and without what the theorem has said. That fills about a page. */
  private static final int LONGEST = 2500;

  private static final Set<String> STATED = Set.of("format", "family", "parameters", "formulas");

  /** A column whose entries have more characters than this is wrapped. */
  private static final int NARROW = 12;

  /** A table of more columns than this would not fit the page. */
  private static final int MOST_COLUMNS = 7;

  /** A number of more digits would not fit a column. */
  private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{15}");

  private static final String PLANAR_LEGEND =
      "With the variables in order as $z_1, z_2$, a domain is $c_1z_1+c_2z_2+c_3 \\ge 0$ and a map is"
          + " $(c_1z_1+c_2z_2+c_3, c_4z_1+c_5z_2+c_6)$; a map of one variable sends $z_2$ to 0. A cell is"
          + " the part of its polygon in its piece, and next gives the cell that receives its image in each piece.";

  private CertificateTable() {}

  /** The LaTeX for a text that has passed its check; empty if that is not small. */
  static Optional<String> of(String certificate) {
    String format = CertificateReader.nameUnder("format", certificate);
    if (certificate.length() > 100 * LONGEST || !Checkers.OWN_FORMATS.contains(format)) {
      return Optional.empty();
    }
    JsonObject content = JsonParser.parseString(checkedPart(format, certificate)).getAsJsonObject();
    STATED.forEach(content::remove);
    if (content.toString().length() > LONGEST || LONG_NUMBER.matcher(content.toString()).find()) {
      return Optional.empty();
    }
    if (format.equals(Certificate.FORMAT)) {
      content.getAsJsonArray("pieces").forEach(piece -> piece.getAsJsonObject().remove("name"));
    }
    List<Prose> values = new ArrayList<>();
    StringBuilder tables = new StringBuilder();
    gather("", content, values, tables);
    Prose introduction =
        Prose.of("In the format %s, it has %s.", Prose.code(format), Prose.joined("; ", values))
            .then(Prose.of(format.equals(Certificate.FORMAT) ? PLANAR_LEGEND : ""));
    return Optional.of(introduction.latex() + "\n" + tables);
  }

  /** The text as Crease writes it, without the unknown keys that a check passes over. */
  private static String checkedPart(String format, String text) {
    return switch (format) {
      case Certificate.FORMAT ->
          CertificateWriter.line(CertificateReader.readWithoutWorkLimit(text));
      case PolytopeCertificate.FORMAT -> PolytopeWriter.line(PolytopeReader.read(text));
      case StableCertificate.FORMAT -> StableJson.line(StableJson.read(text));
      default -> EntropyJson.line(EntropyJson.read(text));
    };
  }

  private static void gather(
      String path, JsonObject object, List<Prose> values, StringBuilder tables) {
    for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
      String key = path + entry.getKey();
      JsonElement value = entry.getValue();
      if (value.isJsonObject()) {
        gather(key + ".", value.getAsJsonObject(), values, tables);
      } else if (isTable(value)) {
        tables.append(table(key, value.getAsJsonArray()));
      } else {
        values.add(Prose.code(key).then(entry(value)));
      }
    }
  }

  private static boolean isTable(JsonElement value) {
    return value.isJsonArray()
        && !value.getAsJsonArray().isEmpty()
        && value.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonObject)
        && keys(value.getAsJsonArray()).size() <= MOST_COLUMNS;
  }

  private static List<String> keys(JsonArray rows) {
    return rows.asList().stream()
        .flatMap(row -> row.getAsJsonObject().keySet().stream())
        .distinct()
        .toList();
  }

  /** A heading, and an entry for each row. */
  private record Column(List<Prose> entries) {
    int length() {
      return entries.stream().mapToInt(entry -> entry.toString().length()).max().orElse(0);
    }

    boolean isWrapped() {
      return length() > NARROW;
    }

    /** Its share of the width for wrapped columns. The root keeps a short one wide enough. */
    double weight() {
      return isWrapped() ? Math.sqrt(length()) : 0;
    }
  }

  private static String table(String name, JsonArray rows) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        column(name, IntStream.range(0, rows.size()).mapToObj(i -> Prose.text("" + i)).toList()));
    for (String key : keys(rows)) {
      columns.add(
          column(
              key,
              rows.asList().stream()
                  .map(JsonElement::getAsJsonObject)
                  .map(row -> row.has(key) ? cell(row.get(key)) : Prose.EMPTY)
                  .toList()));
    }
    StringBuilder table =
        new StringBuilder(
            "\\par\\medskip\\noindent{\\footnotesize\\setlength{\\tabcolsep}{0.4em}%\n");
    table
        .append("\\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}")
        .append(layout(columns))
        .append("}\n\\hline\n");
    for (int row = 0; row <= rows.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (Column column : columns) {
        cells.add((column.isWrapped() ? "\\raggedright " : "") + column.entries().get(row).latex());
      }
      table
          .append(String.join(" & ", cells))
          .append("\\tabularnewline\n")
          .append(row == 0 ? "\\hline\n" : "");
    }
    return table.append("\\hline\n\\end{tabular*}}\n").toString();
  }

  private static Column column(String heading, List<Prose> entries) {
    List<Prose> all = new ArrayList<>(List.of(Prose.text(heading)));
    all.addAll(entries);
    return new Column(all);
  }

  /** The wrapped columns share what the others leave, at about half an em for a character. */
  private static String layout(List<Column> columns) {
    int taken =
        columns.size()
            + columns.stream().filter(one -> !one.isWrapped()).mapToInt(Column::length).sum() / 2;
    double all = columns.stream().mapToDouble(Column::weight).sum();
    return columns.stream()
        .map(
            column ->
                column.isWrapped()
                    ? "p{%s\\dimexpr\\linewidth-%sem\\relax}"
                        .formatted(
                            BigDecimal.valueOf(column.weight() / all)
                                .setScale(2, RoundingMode.DOWN),
                            taken)
                    : "l")
        .collect(Collectors.joining());
  }

  /** A list needs no brackets where it has a cell to itself, unless it is of plain values. */
  private static Prose cell(JsonElement value) {
    return value.isJsonArray()
            && value.getAsJsonArray().asList().stream().anyMatch(JsonElement::isJsonArray)
        ? items(value.getAsJsonArray())
        : entry(value);
  }

  private static Prose items(JsonArray list) {
    return Prose.joined(", ", list.asList().stream().map(CertificateTable::entry).toList());
  }

  private static Prose entry(JsonElement value) {
    if (value.isJsonArray()) {
      // A short point stays on one line.
      Prose items = items(value.getAsJsonArray());
      return items.toString().length() <= NARROW + NARROW / 2
          ? Prose.either(Prose.of("(%s)", items), () -> Prose.of("\\mbox{(%s)}", items))
          : Prose.of("(%s)", items);
    }
    if (value.isJsonObject()) {
      return Prose.of(
          "(%s)",
          Prose.joined(
              ", ",
              value.getAsJsonObject().entrySet().stream()
                  .map(one -> Prose.text(one.getKey()).then(entry(one.getValue())))
                  .toList()));
    }
    String text = value.isJsonNull() ? "none" : value.getAsString();
    return text.matches("-[0-9./]+") ? Prose.of("$%s$", text) : Prose.text(text);
  }
}
