package crease.jobs;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import crease.base.BadInputException;
import crease.base.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that the results of a job depend on, as text. Another machine with the same bundles makes the
 * same {@link Job} of it.
 *
 * @param kind the name of its {@link JobKind}
 */
public record Request(String kind, Map<String, String> fields) {
  private static final String FORMAT = "crease-work/1";
  private static final TypeAdapter<JsonElement> VALUES = new Gson().getAdapter(JsonElement.class);

  public Request {
    fields = Collections.unmodifiableMap(new TreeMap<>(fields));
  }

  /**
   * Reads what {@link #toJson} wrote.
   *
   * @throws BadInputException if it is something else
   */
  public static Request fromJson(String json) {
    try {
      JsonReader reader = new JsonReader(new StringReader(json));
      JsonObject object = readObject(reader, true);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("more follows");
      }
      String format = member(object, "format").getAsString();
      if (!format.equals(FORMAT)) {
        throw new BadInputException(
            "the request has the format " + Names.quote(format) + "; this Crease reads " + FORMAT);
      }
      Map<String, String> fields = new TreeMap<>();
      member(object, "fields")
          .getAsJsonObject()
          .asMap()
          .forEach((name, value) -> fields.put(name, value.getAsString()));
      return new Request(member(object, "kind").getAsString(), fields);
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw new BadInputException(
          "the request is damaged: it is not the JSON that Crease wrote", e);
    }
  }

  /** Gson's own tree keeps the last of two equal names, while a person may read the first. */
  private static JsonObject readObject(JsonReader reader, boolean outermost) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (object.has(name)) {
        throw new BadInputException(
            "the request is damaged: it has " + Names.quote(name) + " twice");
      }
      boolean inner = outermost && reader.peek() == JsonToken.BEGIN_OBJECT;
      object.add(name, inner ? readObject(reader, false) : VALUES.read(reader));
    }
    reader.endObject();
    return object;
  }

  private static JsonElement member(JsonObject object, String name) {
    JsonElement member = object.get(name);
    if (member == null) {
      throw new JsonParseException("no " + name);
    }
    return member;
  }

  public String toJson() {
    JsonObject values = new JsonObject();
    fields.forEach(values::addProperty);
    JsonObject object = new JsonObject();
    object.addProperty("format", FORMAT);
    object.addProperty("kind", kind);
    object.add("fields", values);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(object)
        + "\n";
  }

  /**
   * A field's value.
   *
   * @throws BadInputException if there is none
   */
  public String field(String name) {
    String value = fields.get(name);
    if (value == null) {
      throw new BadInputException("the request is damaged: it has no field " + name);
    }
    return value;
  }

  /** The fields whose names start with a prefix, by the rest of their names. */
  public Map<String, String> under(String prefix) {
    Map<String, String> found = new TreeMap<>();
    fields.forEach(
        (name, value) -> {
          if (name.startsWith(prefix)) {
            found.put(name.substring(prefix.length()), value);
          }
        });
    return found;
  }

  /** This request with more fields, or other values for some. */
  public Request with(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(fields);
    all.putAll(more);
    return new Request(kind, all);
  }

  /** The first way in which another request differs, in words; empty if they are equal. */
  public Optional<String> difference(Request other) {
    if (!kind.equals(other.kind)) {
      return Optional.of("it is a " + Names.quote(kind));
    }
    return Stream.concat(fields.keySet().stream(), other.fields.keySet().stream())
        .filter(name -> !Objects.equals(fields.get(name), other.fields.get(name)))
        .findFirst()
        .map(
            name ->
                fields.containsKey(name)
                    ? "it has " + name + " " + Names.quote(field(name))
                    : "it has no " + name);
  }
}
