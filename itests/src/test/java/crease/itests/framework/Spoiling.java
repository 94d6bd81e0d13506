package crease.itests.framework;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Copies of a JSON text, each with one change. */
final class Spoiling {
  private Spoiling() {}

  /** Sets the value at a path such as {@code cells.0.piece}. An empty value removes it. */
  static String with(String json, String path, String value) {
    JsonElement root = JsonParser.parseString(json);
    JsonElement parent = root;
    String[] steps = path.split("\\.");
    for (String step : List.of(steps).subList(0, steps.length - 1)) {
      parent = children(parent).get(step);
    }
    String last = steps[steps.length - 1];
    if (parent instanceof JsonArray list && value.isEmpty()) {
      list.remove(Integer.parseInt(last));
    } else if (parent instanceof JsonArray list) {
      list.set(Integer.parseInt(last), JsonParser.parseString(value));
    } else if (value.isEmpty()) {
      parent.getAsJsonObject().remove(last);
    } else {
      parent.getAsJsonObject().add(last, JsonParser.parseString(value));
    }
    return root.toString();
  }

  /**
   * Each value left out, each index raised, and each number moved a little and a lot, by a
   * description of the change. Of a list of lists or objects, only the first item is changed.
   */
  static Map<String, String> everyWay(String json) {
    Map<String, String> copies = new LinkedHashMap<>();
    visit(json, "", JsonParser.parseString(json), copies);
    return copies;
  }

  private static void visit(String json, String path, JsonElement at, Map<String, String> copies) {
    for (Map.Entry<String, JsonElement> child : children(at).entrySet()) {
      String place = path + child.getKey();
      // Another format is beyond the script, whereas it is bad input to check.
      for (String value : place.equals("format") ? List.of("") : changes(child.getValue())) {
        copies.put(place + " = " + value, with(json, place, value));
      }
      visit(json, place + ".", child.getValue(), copies);
      if (at.isJsonArray() && !child.getValue().isJsonPrimitive()) {
        return;
      }
    }
  }

  private static List<String> changes(JsonElement value) {
    List<String> changes = new ArrayList<>(List.of(""));
    if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
      changes.add(String.valueOf(primitive.getAsInt() + 1));
    } else if (value instanceof JsonPrimitive text && text.getAsString().matches("[-0-9.]+")) {
      for (String step : List.of("0.000001", "-0.3")) {
        changes.add("'" + text.getAsBigDecimal().add(new BigDecimal(step)).toPlainString() + "'");
      }
    }
    return changes;
  }

  private static Map<String, JsonElement> children(JsonElement parent) {
    if (parent instanceof JsonArray list) {
      Map<String, JsonElement> items = new LinkedHashMap<>();
      list.forEach(item -> items.put(String.valueOf(items.size()), item));
      return items;
    }
    return parent.isJsonObject() ? parent.getAsJsonObject().asMap() : Map.of();
  }
}
