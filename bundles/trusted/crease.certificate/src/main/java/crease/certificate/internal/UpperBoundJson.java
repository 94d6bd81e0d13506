package crease.certificate.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import crease.certificate.entropy.upper.UpperBound;
import crease.exact.Rational;
import java.io.IOException;
import java.util.List;

/** An {@link UpperBound} in a certificate of entropy. */
public final class UpperBoundJson {
  private UpperBoundJson() {}

  public static UpperBound read(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Rational> rate = keys.of("rate", in::real);
    Keys.Key<List<UpperBound.Seam>> seams = keys.listOf("seams", () -> seam(in));
    Keys.Key<List<String>> letters = keys.listOf("letters", in::text);
    Keys.Key<List<List<Integer>>> windows = keys.listOf("windows", () -> in.list(in::index));
    Keys.Key<List<List<Integer>>> forbidden = keys.listOf("forbidden", () -> in.list(in::index));
    keys.read();
    try {
      return new UpperBound(
          rate.get(),
          seams.find().orElse(List.of()),
          letters.get(),
          windows.find().orElse(List.of()),
          forbidden.get());
    } catch (IllegalArgumentException e) {
      throw in.faultBehind(String.valueOf(e.getMessage()));
    }
  }

  public static JsonObject write(UpperBound bound) {
    JsonObject json = new JsonObject();
    json.add("rate", JsonValues.number(bound.rate()));
    if (!bound.seams().isEmpty()) {
      json.add("seams", JsonValues.list(bound.seams(), UpperBoundJson::json));
    }
    json.add("letters", JsonValues.list(bound.letters(), JsonPrimitive::new));
    if (!bound.windows().isEmpty()) {
      json.add("windows", words(bound.windows()));
    }
    json.add("forbidden", words(bound.forbidden()));
    return json;
  }

  private static UpperBound.Seam seam(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Integer> variable = keys.of("variable", in::index);
    Keys.Key<Rational> at = keys.of("at", in::real);
    keys.read();
    return new UpperBound.Seam(variable.get(), at.get());
  }

  private static JsonObject json(UpperBound.Seam seam) {
    JsonObject json = new JsonObject();
    json.addProperty("variable", seam.variable());
    json.add("at", JsonValues.number(seam.at()));
    return json;
  }

  private static JsonArray words(List<List<Integer>> words) {
    return JsonValues.list(words, word -> JsonValues.list(word, JsonPrimitive::new));
  }
}
