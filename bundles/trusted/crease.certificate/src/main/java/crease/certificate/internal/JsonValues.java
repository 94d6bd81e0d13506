package crease.certificate.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the values that {@link Tokens} reads. */
public final class JsonValues {
  private JsonValues() {}

  public static JsonElement number(Rational value) {
    return new JsonPrimitive(value.toString());
  }

  public static JsonArray range(Interval range) {
    return list(List.of(range.low(), range.high()), JsonValues::number);
  }

  public static JsonArray row(Row row) {
    return list(row.entries(), JsonValues::number);
  }

  public static JsonArray rows(List<Row> rows) {
    return list(rows, JsonValues::row);
  }

  public static <T> JsonArray list(List<T> values, Function<T, JsonElement> element) {
    JsonArray json = new JsonArray();
    values.stream().map(element).forEach(json::add);
    return json;
  }

  public static <T> JsonObject byName(Map<String, T> values, Function<T, JsonElement> element) {
    JsonObject json = new JsonObject();
    values.forEach((name, value) -> json.add(name, element.apply(value)));
    return json;
  }

  /** The keys with which a certificate begins: its format, and the maps that it is about. */
  public static JsonObject heading(String format, PolytopeCertificate.Subject subject) {
    JsonObject json = new JsonObject();
    json.addProperty("format", format);
    json.addProperty("family", subject.family());
    subject.formulas().ifPresent(formulas -> json.addProperty("formulas", formulas));
    json.add("parameters", byName(subject.parameters(), JsonValues::range));
    return json;
  }
}
