package crease.cover.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.StrictJson;
import crease.cover.Covering;
import crease.exact.Rational;
import crease.jobs.Folder;
import crease.jobs.Request;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The file that says how far a covering has come.
 *
 * @param levels how many are complete
 * @param finished false once a run has begun the next
 * @param boxes how many are proved in the complete levels
 * @param proves the claim; empty in a folder of the first release, which did not ask for condition
 *     5
 */
record Summary(
    int levels, boolean finished, long boxes, Rational provedVolume, Optional<String> proves) {
  private static final String PROVES = "proves";
  static final String FILE = "covering.json";
  private static final String FORMAT = "crease-covering/1";

  static Summary of(int levels, boolean finished, Covering covering) {
    return new Summary(
        levels, finished, covering.boxes(), covering.provedVolume(), Optional.of(covering.claim()));
  }

  /**
   * Reads a folder's summary.
   *
   * @throws BadInputException if it is missing or damaged
   */
  static Summary read(Folder folder) throws IOException {
    if (!folder.exists(FILE)) {
      throw new BadInputException(FILE + " is missing");
    }
    try {
      String text = folder.readText(FILE);
      StrictJson.check(text);
      JsonObject object = JsonParser.parseString(text).getAsJsonObject();
      int levels = Integer.parseInt(member(object, "levels", JsonPrimitive::isNumber));
      if (!string(object, "format").equals(FORMAT) || levels < 0 || levels > BoxNode.DEEPEST + 1) {
        throw new JsonParseException("another format");
      }
      return new Summary(
          levels,
          Boolean.parseBoolean(member(object, "finished", JsonPrimitive::isBoolean)),
          Long.parseLong(member(object, "boxes", JsonPrimitive::isNumber)),
          Rational.parse(string(object, "provedVolume"), 100 * Rational.TYPED_LIMIT),
          object.has(PROVES) ? Optional.of(string(object, PROVES)) : Optional.empty());
    } catch (FormatException e) {
      throw new BadInputException(
          FILE + " is not in the format " + FORMAT + ": " + e.getMessage(), e);
    } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
      throw new BadInputException(FILE + " is not in the format " + FORMAT, e);
    }
  }

  /** The same, which must be of the claim of the folder's request. */
  static Summary read(Folder folder, Request request) throws IOException {
    Summary summary = read(folder);
    if (summary.proves().filter(claim -> !claim.equals(CoverFiles.claim(request))).isPresent()) {
      throw new BadInputException(FILE + " states another claim than " + Folder.REQUEST);
    }
    return summary;
  }

  private static String string(JsonObject object, String name) {
    return member(object, name, JsonPrimitive::isString);
  }

  private static String member(JsonObject object, String name, Predicate<JsonPrimitive> type) {
    if (!(object.get(name) instanceof JsonPrimitive member) || !type.test(member)) {
      throw new JsonParseException("no " + name);
    }
    return member.getAsString();
  }

  /** How many levels may have files. */
  int begun() {
    return finished ? levels : levels + 1;
  }

  void write(Folder folder) throws IOException {
    JsonObject object = new JsonObject();
    object.addProperty("format", FORMAT);
    object.addProperty("levels", levels);
    object.addProperty("finished", finished);
    object.addProperty("boxes", boxes);
    object.addProperty("provedVolume", provedVolume.toString());
    proves.ifPresent(claim -> object.addProperty(PROVES, claim));
    folder.writeText(FILE, new GsonBuilder().setPrettyPrinting().create().toJson(object) + "\n");
  }
}
