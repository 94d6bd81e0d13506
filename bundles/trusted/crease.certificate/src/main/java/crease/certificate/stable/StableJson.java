package crease.certificate.stable;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import crease.certificate.FormatException;
import crease.certificate.internal.CollisionJson;
import crease.certificate.internal.JsonValues;
import crease.certificate.internal.Keys;
import crease.certificate.internal.Tokens;
import crease.certificate.internal.WholeText;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.exact.Interval;
import crease.exact.Rational;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads and writes a {@link StableCertificate}. Keys may come in any order. The values of unknown
 * ones must be strict JSON too, and are then ignored.
 */
public final class StableJson {
  private StableJson() {}

  /**
   * Reads a certificate from untrusted text.
   *
   * @throws FormatException if it is none, or is past a limit on its size
   */
  public static StableCertificate read(String text) {
    return WholeText.read(text, StableJson::certificate);
  }

  /** One line with its line feed. */
  public static String line(StableCertificate certificate) {
    JsonObject json = JsonValues.heading(StableCertificate.FORMAT, certificate.subject());
    certificate.collision().ifPresent(one -> json.add("collision", CollisionJson.write(one)));
    return with(certificate.evidence(), json) + "\n";
  }

  private static JsonObject with(Evidence evidence, JsonObject json) {
    if (evidence instanceof Evidence.Halves halves) {
      json.addProperty("cut", halves.cut());
      json.add(
          "halves",
          JsonValues.list(
              List.of(halves.low(), halves.high()), half -> with(half, new JsonObject())));
      return json;
    }
    json.add("contraction", JsonValues.number(evidence.contraction()));
    if (evidence instanceof Evidence.Word word) {
      json.add("pieces", JsonValues.rows(word.pieces()));
      json.add("word", JsonValues.list(word.letters(), JsonPrimitive::new));
    } else if (evidence instanceof Evidence.Ring ring) {
      json.add("ellipsoids", JsonValues.list(ring.ellipsoids(), StableJson::json));
    }
    return json;
  }

  private static StableCertificate certificate(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> format = keys.of("format", () -> in.oneOf(StableCertificate.FORMAT));
    Keys.Key<String> family = keys.of("family", in::name);
    Keys.Key<String> formulas = keys.of("formulas", in::text);
    Keys.Key<Map<String, Interval>> parameters = keys.of("parameters", in::ranges);
    Keys.Key<Collision> collision = keys.of("collision", () -> CollisionJson.read(in));
    Supplier<Evidence> evidence = evidence(keys, in);
    keys.read();
    format.get();
    return new StableCertificate(
        new PolytopeCertificate.Subject(family.get(), parameters.get(), formulas.find()),
        collision.find(),
        evidence.get());
  }

  /** Declares the keys of evidence. Once the object has been read, the result gives that. */
  private static Supplier<Evidence> evidence(Keys keys, Tokens in) {
    Keys.Key<Rational> contraction = keys.of("contraction", in::real);
    Keys.Key<List<Ellipsoid>> ellipsoids = keys.listOf("ellipsoids", () -> ellipsoid(in));
    Keys.Key<List<Row>> pieces = keys.listOf("pieces", () -> row(in));
    Keys.Key<List<Integer>> word = keys.listOf("word", in::index);
    Keys.Key<String> cut = keys.of("cut", in::name);
    Keys.Key<List<Evidence>> halves = keys.listOf("halves", () -> half(in));
    return () -> {
      if (Stream.of(ellipsoids, word, halves).filter(key -> key.find().isPresent()).count() != 1) {
        throw in.faultBehind("give just one of \"ellipsoids\", \"word\" and \"halves\"");
      }
      if (ellipsoids.find().isPresent()) {
        return new Evidence.Ring(contraction.get(), ellipsoids.get());
      }
      if (word.find().isPresent()) {
        return new Evidence.Word(contraction.get(), pieces.get(), word.get());
      }
      if (halves.get().size() != 2) {
        throw in.faultBehind("there must be two halves");
      }
      return new Evidence.Halves(cut.get(), halves.get().get(0), halves.get().get(1));
    };
  }

  private static Evidence half(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Supplier<Evidence> evidence = evidence(keys, in);
    keys.read();
    return evidence.get();
  }

  private static Ellipsoid ellipsoid(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Row> centre = keys.of("centre", () -> row(in));
    Keys.Key<Map<String, Row>> drift = keys.of("drift", () -> rowsByName(in));
    Keys.Key<List<Row>> axes = keys.listOf("axes", () -> row(in));
    keys.read();
    try {
      return new Ellipsoid(centre.get(), drift.find().orElse(Map.of()), axes.get());
    } catch (IllegalArgumentException e) {
      throw in.faultBehind(String.valueOf(e.getMessage()));
    }
  }

  private static Map<String, Row> rowsByName(Tokens in) throws IOException {
    Map<String, Row> rows = new LinkedHashMap<>();
    in.object(name -> rows.put(in.name(name), row(in)));
    return rows;
  }

  private static Row row(Tokens in) throws IOException {
    return new Row(in.row(PolytopeCertificate.MOST_VARIABLES));
  }

  private static JsonObject json(Ellipsoid ellipsoid) {
    JsonObject json = new JsonObject();
    json.add("centre", JsonValues.row(ellipsoid.centre()));
    if (!ellipsoid.drift().isEmpty()) {
      json.add("drift", JsonValues.byName(ellipsoid.drift(), JsonValues::row));
    }
    json.add("axes", JsonValues.rows(ellipsoid.axes()));
    return json;
  }
}
