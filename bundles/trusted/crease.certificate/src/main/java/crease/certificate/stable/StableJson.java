package crease.certificate.stable;

import com.google.gson.JsonObject;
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
    json.add("contraction", JsonValues.number(certificate.contraction()));
    json.add("ellipsoids", JsonValues.list(certificate.ellipsoids(), StableJson::json));
    return json + "\n";
  }

  private static StableCertificate certificate(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> format = keys.of("format", () -> in.oneOf(StableCertificate.FORMAT));
    Keys.Key<String> family = keys.of("family", in::name);
    Keys.Key<String> formulas = keys.of("formulas", in::text);
    Keys.Key<Map<String, Interval>> parameters = keys.of("parameters", in::ranges);
    Keys.Key<Collision> collision = keys.of("collision", () -> CollisionJson.read(in));
    Keys.Key<Rational> contraction = keys.of("contraction", in::real);
    Keys.Key<List<Ellipsoid>> ellipsoids = keys.listOf("ellipsoids", () -> ellipsoid(in));
    keys.read();
    format.get();
    return new StableCertificate(
        new PolytopeCertificate.Subject(family.get(), parameters.get(), formulas.find()),
        collision.find(),
        contraction.get(),
        ellipsoids.get());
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
