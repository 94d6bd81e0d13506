package crease.points.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import crease.base.Sha256;
import crease.jobs.Folder;
import crease.jobs.Request;
import crease.jobs.Tile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The tiles of a table as files, in the format that docs/reference/tables.md gives. A file's digest
 * covers the points that it answers, so it is never taken for the answer to rows that have changed.
 */
record OutcomeFiles(Request request, Folder folder) {
  static final String FOLDER = "tiles";

  private static final String FORMAT = "crease-rows/1";
  private static final int TILES_PER_FOLDER = 1000;
  private static final String FIELDS = "fields";
  private static final String TRUSTED = "trusted";
  private static final String CERTIFICATE = "certificate";

  void write(Tile tile, List<Outcome> outcomes) throws IOException {
    String body = outcomes.stream().map(one -> json(one) + "\n").collect(Collectors.joining());
    folder.writeText(name(tile), heading(tile, body) + body);
  }

  /** A tile's outcomes; empty if its file is absent, damaged, or that of other points. */
  Optional<List<Outcome>> read(Tile tile) throws IOException {
    if (!folder.exists(name(tile))) {
      return Optional.empty();
    }
    String text;
    try (InputStream in = folder.read(name(tile))) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    String body = text.substring(text.indexOf('\n') + 1);
    return text.startsWith(heading(tile, body))
        ? Optional.of(body.lines().map(OutcomeFiles::outcome).toList())
        : Optional.empty();
  }

  private String heading(Tile tile, String body) {
    MessageDigest digest = Sha256.start();
    for (String part : List.of(request.toJson(), tile.input(), body)) {
      digest.update(part.getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0);
    }
    return FORMAT + " " + HexFormat.of().formatHex(digest.digest()) + "\n";
  }

  private static JsonObject json(Outcome outcome) {
    JsonObject fields = new JsonObject();
    outcome.fields().forEach(fields::addProperty);
    JsonArray trusted = new JsonArray();
    outcome.trusted().forEach(trusted::add);
    JsonObject row = new JsonObject();
    row.add(FIELDS, fields);
    row.add(TRUSTED, trusted);
    outcome.certificate().ifPresent(line -> row.addProperty(CERTIFICATE, line));
    return row;
  }

  private static Outcome outcome(String line) {
    JsonObject row = JsonParser.parseString(line).getAsJsonObject();
    Map<String, String> fields = new LinkedHashMap<>();
    row.getAsJsonObject(FIELDS)
        .asMap()
        .forEach((name, text) -> fields.put(name, text.getAsString()));
    return new Outcome(
        fields,
        row.getAsJsonArray(TRUSTED).asList().stream().map(JsonElement::getAsString).toList(),
        Optional.ofNullable(row.get(CERTIFICATE)).map(JsonElement::getAsString));
  }

  private static String name(Tile tile) {
    long number = Long.parseLong(tile.name());
    return FOLDER + "/" + number / TILES_PER_FOLDER + "/" + number + ".rows";
  }
}
