package crease.workbench.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import crease.model.Assignment;
import crease.options.Options;
import crease.proof.ProofOptions;
import crease.workbench.Theme;
import crease.workbench.internal.dock.Layout;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The text of the settings file. */
final class SettingsJson {
  private static final String FORMAT = "crease-workbench/1";

  private static final String METHOD = ProofOptions.METHOD.name();
  private static final String CONE = ProofOptions.CONE.name();
  private static final String FROM = ProofOptions.FROM.name();

  private SettingsJson() {}

  /** Reads settings, and throws some runtime exception at any fault. */
  static WindowSettings read(String text) {
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    if (!field(json, "format").getAsString().equals(FORMAT)) {
      throw new IllegalArgumentException("the format is not " + FORMAT);
    }
    Layout layout = layout(field(json, "layout").getAsJsonObject());
    if (Set.copyOf(layout.panes()).size() != layout.panes().size()) {
      throw new IllegalArgumentException("a pane has two places");
    }
    Map<String, Map<String, String>> memories = new TreeMap<>();
    field(json, "panes").getAsJsonObject().asMap().forEach((n, m) -> memories.put(n, texts(m)));
    return new WindowSettings(
        Theme.valueOf(field(json, "theme").getAsString().toUpperCase(Locale.ROOT)),
        Optional.ofNullable(json.getAsJsonArray("window")).map(SettingsJson::bounds),
        layout,
        words(field(json, "open")),
        Optional.ofNullable(json.getAsJsonObject("selection")).map(SettingsJson::selection),
        memories);
  }

  static String write(WindowSettings settings) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("theme", settings.theme().name().toLowerCase(Locale.ROOT));
    settings.bounds().ifPresent(r -> json.put("window", List.of(r.x, r.y, r.width, r.height)));
    settings.selection().ifPresent(selection -> json.put("selection", fields(selection)));
    json.put("open", settings.open());
    json.put("layout", fields(settings.layout()));
    json.put("panes", settings.memories());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  private static Rectangle bounds(JsonArray n) {
    return new Rectangle(
        n.get(0).getAsInt(), n.get(1).getAsInt(), n.get(2).getAsInt(), n.get(3).getAsInt());
  }

  private static Layout layout(JsonObject json) {
    if (json.has("tabs")) {
      return new Layout.Tabs(words(field(json, "tabs")), field(json, "front").getAsString());
    }
    return new Layout.Split(
        field(json, "abreast").getAsBoolean(),
        field(json, "share").getAsDouble(),
        layout(field(json, "first").getAsJsonObject()),
        layout(field(json, "second").getAsJsonObject()));
  }

  private static Map<String, Object> fields(Layout layout) {
    Map<String, Object> json = new LinkedHashMap<>();
    if (layout instanceof Layout.Split split) {
      json.put("abreast", split.abreast());
      json.put("share", split.share());
      json.put("first", fields(split.first()));
      json.put("second", fields(split.second()));
    } else if (layout instanceof Layout.Tabs tabs) {
      json.put("tabs", tabs.panes());
      json.put("front", tabs.front());
    }
    return json;
  }

  private static SavedSelection selection(JsonObject json) {
    Options given =
        Options.read(texts(field(json, "budgets")), List.of())
            .with(METHOD, field(json, METHOD).getAsString())
            .with(CONE, json.has(CONE) ? List.of(field(json, CONE).getAsString()) : List.of())
            .with(FROM, words(field(json, FROM)));
    ProofOptions options = ProofOptions.of(given);
    return new SavedSelection(
        field(json, "map").getAsString(),
        Optional.ofNullable(json.get("file")).map(file -> Path.of(file.getAsString())),
        Optional.ofNullable(json.get("text")).map(JsonElement::getAsString),
        words(field(json, "parameters")).stream().map(Assignment::parseWritten).toList(),
        options);
  }

  private static Map<String, Object> fields(SavedSelection selection) {
    ProofOptions options = selection.options();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("map", selection.family());
    selection.mapFile().ifPresent(file -> json.put("file", file.toString()));
    selection.typed().ifPresent(text -> json.put("text", text));
    json.put("parameters", selection.values().stream().map(Assignment::toString).toList());
    json.put(METHOD, options.method());
    options.cone().ifPresent(cone -> json.put(CONE, cone));
    json.put(FROM, options.given().texts(FROM));
    json.put("budgets", new TreeMap<>(options.others().written(List.of())));
    return json;
  }

  private static JsonElement field(JsonObject json, String name) {
    return Objects.requireNonNull(json.get(name), name);
  }

  private static List<String> words(JsonElement json) {
    return json.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static Map<String, String> texts(JsonElement json) {
    Map<String, String> texts = new TreeMap<>();
    json.getAsJsonObject().asMap().forEach((key, value) -> texts.put(key, value.getAsString()));
    return texts;
  }
}
