package crease.certificate.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import crease.certificate.FormatException;
import crease.exact.Interval;
import crease.exact.Rational;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strict JSON, read as the values that certificates are made of. Nothing is coerced. */
public final class Tokens {
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final int LONGEST_PATH = 80;

  private final String source;
  private final JsonReader json;
  private final Limits limits;

  /** Reads the next value. */
  public interface Value<T> {
    T read() throws IOException;
  }

  /** Reads or skips the value of a key. */
  public interface Member {
    void read(String key) throws IOException;
  }

  public Tokens(String text, Limits limits) {
    this.source = text;
    this.json = new JsonReader(new StringReader(text));
    this.limits = limits;
    json.setStrictness(Strictness.STRICT);
    json.setNestingLimit(Limits.NESTING);
  }

  /** Two readers could disagree on which of two equal keys counts, so such keys are refused. */
  public void object(Member member) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    Set<String> seen = new HashSet<>();
    while (json.hasNext()) {
      String key = json.nextName();
      limits.count();
      if (!seen.add(key)) {
        throw fault("the key is repeated; give it once");
      }
      member.read(key);
    }
    json.endObject();
  }

  /** The name under a key of the object that comes next, which is read no further. */
  public String firstName(String key) throws IOException {
    expect(JsonToken.BEGIN_OBJECT, "an object");
    json.beginObject();
    while (json.hasNext()) {
      limits.count();
      if (json.nextName().equals(key)) {
        return name();
      }
      skip();
    }
    json.endObject();
    throw new FormatException("\"" + key + "\" is missing");
  }

  public <T> List<T> list(Value<T> element) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "a list");
    json.beginArray();
    List<T> list = new ArrayList<>();
    while (json.hasNext()) {
      list.add(element.read());
    }
    json.endArray();
    return list;
  }

  public String text() throws IOException {
    expect(JsonToken.STRING, "a string");
    return json.nextString();
  }

  public String name() throws IOException {
    return name(text());
  }

  public String name(String text) {
    if (text.length() > Limits.NAME) {
      throw faultBehind("the name is past the limit of " + Limits.NAME + " characters");
    }
    return text;
  }

  public int index() throws IOException {
    expect(JsonToken.NUMBER, "an index");
    limits.count();
    String text = json.nextString();
    if (!INDEX.matcher(text).matches()) {
      throw faultBehind("not an index; write a whole number from 0, of at most nine digits");
    }
    return Integer.parseInt(text);
  }

  public Rational real() throws IOException {
    return parse(List.of(numeral())).get(0);
  }

  /** A list of exactly so many real numbers. */
  public List<Rational> reals(int count) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "a list of " + count + " numbers");
    json.beginArray();
    List<String> row = new ArrayList<>(count);
    while (row.size() < count && json.hasNext()) {
      row.add(numeral());
    }
    if (row.size() < count || json.hasNext()) {
      throw fault("expected a list of exactly " + count + " numbers");
    }
    json.endArray();
    return parse(row);
  }

  /** One of some words. */
  public String oneOf(String... words) throws IOException {
    String word = name();
    if (!List.of(words).contains(word)) {
      throw faultBehind("expected \"" + String.join("\" or \"", words) + "\"");
    }
    return word;
  }

  /** An object that gives the two ends of a range for each name. */
  public Map<String, Interval> ranges() throws IOException {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    object(name -> ranges.put(name(name), range()));
    return ranges;
  }

  /** The two ends of a range. */
  public Interval range() throws IOException {
    List<Rational> ends = reals(2);
    if (ends.get(0).isAbove(ends.get(1))) {
      throw faultBehind("the range is reversed; put the low end first");
    }
    return new Interval(ends.get(0), ends.get(1));
  }

  /** A list of real numbers, of which there must be from one to so many. */
  public List<Rational> row(int most) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "a list of numbers");
    json.beginArray();
    List<String> row = new ArrayList<>();
    while (json.hasNext()) {
      if (row.size() == most) {
        throw fault("the list is past the limit of " + most + " numbers");
      }
      row.add(numeral());
    }
    json.endArray();
    if (row.isEmpty()) {
      throw faultBehind("the list has no numbers");
    }
    return parse(row);
  }

  private String numeral() throws IOException {
    expect(JsonToken.STRING, "a number in quotes, such as \"1.35\"");
    return json.nextString();
  }

  private List<Rational> parse(List<String> row) {
    limits.count(row);
    List<Rational> values = new ArrayList<>(row.size());
    try {
      for (String text : row) {
        values.add(Rational.parse(text, Limits.NUMBER));
      }
    } catch (NumberFormatException e) {
      throw faultBehind(String.valueOf(e.getMessage()));
    }
    return values;
  }

  /** Passes over a null, if one is next. */
  public boolean skipNull() throws IOException {
    boolean isNull = json.peek() == JsonToken.NULL;
    if (isNull) {
      json.nextNull();
    }
    return isNull;
  }

  /** Reads a value of any shape as strictly as all others, and drops it. */
  public void skip() throws IOException {
    switch (json.peek()) {
      case BEGIN_OBJECT -> object(key -> skip());
      case BEGIN_ARRAY -> {
        json.beginArray();
        while (json.hasNext()) {
          skip();
        }
        json.endArray();
      }
      case STRING -> {
        // Gson looks for raw control characters only in a string that it is asked for.
        var unused = json.nextString();
      }
      default -> json.skipValue();
    }
  }

  /** Whether the value that comes next has an end. Its keys and strings are not looked at. */
  public boolean isWhole() {
    try {
      json.skipValue();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public void end() throws IOException {
    expect(JsonToken.END_DOCUMENT, "the end");
  }

  /** The value of a key of the object just read, which must have had it. */
  public <T> T required(@Nullable T value, String key) {
    if (value == null) {
      throw faultBehind("\"" + key + "\" is missing");
    }
    return value;
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (json.peek() != token) {
      throw fault("expected " + what);
    }
  }

  /** Rewords Gson's syntax errors, which are written for programmers, for a user. */
  public FormatException syntaxFault(IOException e) {
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("Nesting limit")) {
      return new FormatException(
          "the JSON is nested past the limit of " + Limits.NESTING + " levels");
    }
    if (e instanceof EOFException || message.startsWith("Unterminated string")) {
      return new FormatException("the JSON is cut short; get the whole file");
    }
    String cause =
        message.startsWith("Unescaped control")
            ? "the JSON is malformed or cut short: a string holds a raw control character"
            : "the JSON is malformed or cut short";
    Matcher at = POSITION.matcher(message);
    if (!at.find()) {
      return new FormatException(cause);
    }
    String line = source.stripTrailing().contains("\n") ? "line " + at.group(1) + ", " : "";
    return new FormatException(cause + " near " + line + "column " + at.group(2));
  }

  private FormatException fault(String cause) {
    return at(json.getPath(), cause);
  }

  /** A fault in the value just read. */
  public FormatException faultBehind(String cause) {
    return at(json.getPreviousPath(), cause);
  }

  private static FormatException at(String path, String cause) {
    String place = path.replaceFirst("^\\$\\.?", "");
    if (place.length() > LONGEST_PATH) {
      place = place.substring(0, LONGEST_PATH) + "...";
    }
    return new FormatException(place.isEmpty() ? cause : place + ": " + cause);
  }
}
