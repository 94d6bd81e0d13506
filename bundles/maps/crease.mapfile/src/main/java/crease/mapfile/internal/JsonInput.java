package crease.mapfile.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import crease.base.BadInputException;
import crease.base.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Strict JSON, read in the shape that the caller expects, so that nothing nests deeper than that. A
 * number stays the text that was typed. Any other shape is a {@link BadInputException}.
 */
final class JsonInput {
  /** Reads the value of one key. */
  interface Member {
    void read(String key) throws IOException;
  }

  /** Reads one element of a list. */
  interface Element<T> {
    T read(int index) throws IOException;
  }

  private final JsonReader json;

  JsonInput(String text) {
    json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  void object(String what, Member member) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, what + " must be an object, { ... }");
    Set<String> keys = new HashSet<>();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (!keys.add(key)) {
        throw new BadInputException(
            Names.quote(key) + " is repeated in " + what + "; give it once");
      }
      member.read(key);
    }
    json.endObject();
  }

  <T> List<T> list(String what, int limit, Element<T> element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, what + " must be a list, [ ... ]");
    List<T> elements = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      if (elements.size() == limit) {
        throw new BadInputException(what + " is past the limit of " + limit + " entries");
      }
      elements.add(element.read(elements.size()));
    }
    json.endArray();
    return elements;
  }

  boolean isText() throws IOException {
    return json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER;
  }

  String text(String what) throws IOException {
    if (!isText()) {
      throw new BadInputException(what + " must be a string, \"...\"");
    }
    return json.nextString();
  }

  /** Passes a null, if that comes next. */
  boolean skipNull() throws IOException {
    boolean found = json.peek() == JsonToken.NULL;
    if (found) {
      json.nextNull();
    }
    return found;
  }

  void end() throws IOException {
    expect(JsonToken.END_DOCUMENT, "more follows the map; keep one map to a file");
  }

  private void expect(JsonToken token, String complaint) throws IOException {
    if (json.peek() != token) {
      throw new BadInputException(complaint);
    }
  }
}
