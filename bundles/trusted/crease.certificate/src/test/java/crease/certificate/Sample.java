package crease.certificate;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A certificate's JSON, to be changed one value at a time. */
record Sample(JsonElement root) {
  static Sample named(String name) {
    return new Sample(JsonParser.parseString(text(name)));
  }

  static String text(String name) {
    try (InputStream bytes = Sample.class.getResourceAsStream(name + ".json")) {
      return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Rows of real numbers, from the short form "1 2; 3 4". */
  static String rows(String rows) {
    return Stream.of(rows.split("; ", -1))
        .map(row -> "['" + row.replace(" ", "','") + "']")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** With another value at a path such as "cells.0.piece"; one past a list's end appends. */
  Sample with(String path, String json) {
    JsonElement copy = root.deepCopy();
    JsonElement parent = copy;
    String[] steps = path.split("\\.", -1);
    for (String step : Arrays.copyOf(steps, steps.length - 1)) {
      parent =
          parent.isJsonArray()
              ? parent.getAsJsonArray().get(Integer.parseInt(step))
              : parent.getAsJsonObject().get(step);
    }
    String last = steps[steps.length - 1];
    JsonElement value = JsonParser.parseString(json);
    if (parent.isJsonObject()) {
      parent.getAsJsonObject().add(last, value);
    } else if (Integer.parseInt(last) == parent.getAsJsonArray().size()) {
      parent.getAsJsonArray().add(value);
    } else {
      parent.getAsJsonArray().set(Integer.parseInt(last), value);
    }
    return new Sample(copy);
  }

  Sample withRows(String path, String rows) {
    return with(path, rows(rows));
  }

  Certificate read() {
    return CertificateReader.read(root.toString());
  }
}
