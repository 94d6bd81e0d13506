package crease.certificate.entropy;

import com.google.gson.JsonObject;
import crease.certificate.FormatException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.internal.JsonValues;
import crease.certificate.internal.Keys;
import crease.certificate.internal.Tokens;
import crease.certificate.internal.UpperBoundJson;
import crease.certificate.internal.WholeText;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.exact.Interval;
import crease.exact.Rational;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Reads and writes an {@link EntropyCertificate}. Keys may come in any order. The values of unknown
 * ones must be strict JSON too, and are then ignored.
 */
public final class EntropyJson {
  private EntropyJson() {}

  /**
   * Reads a certificate from untrusted text.
   *
   * @throws FormatException if it is none, or is past a limit on its size
   */
  public static EntropyCertificate read(String text) {
    return WholeText.read(text, EntropyJson::certificate);
  }

  /** One line, without a line feed. */
  public static String line(EntropyCertificate certificate) {
    JsonObject json = JsonValues.heading(EntropyCertificate.FORMAT, certificate.subject());
    json.add("region", JsonValues.list(certificate.region(), JsonValues::range));
    certificate.upper().ifPresent(upper -> json.add("upper", UpperBoundJson.write(upper)));
    certificate.lower().ifPresent(lower -> json.add("lower", json(lower)));
    return json.toString();
  }

  private static EntropyCertificate certificate(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> format = keys.of("format", () -> in.oneOf(EntropyCertificate.FORMAT));
    Keys.Key<String> family = keys.of("family", in::name);
    Keys.Key<String> formulas = keys.of("formulas", in::text);
    Keys.Key<Map<String, Interval>> parameters = keys.of("parameters", in::ranges);
    Keys.Key<List<Interval>> region = keys.listOf("region", in::range);
    Keys.Key<LowerBound> lower = keys.of("lower", () -> lower(in));
    Keys.Key<UpperBound> upper = keys.of("upper", () -> UpperBoundJson.read(in));
    keys.read();
    format.get();
    return new EntropyCertificate(
        new PolytopeCertificate.Subject(family.get(), parameters.get(), formulas.find()),
        region.get(),
        lower.find(),
        upper.find());
  }

  private static LowerBound lower(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Rational> rate = keys.of("rate", in::real);
    Keys.Key<Integer> directions = keys.of("directions", in::index);
    Keys.Key<List<LowerBound.Cell>> cells = keys.listOf("cells", () -> cell(in));
    keys.read();
    return new LowerBound(rate.get(), directions.get(), cells.get());
  }

  private static LowerBound.Cell cell(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Row> centre = keys.of("centre", () -> row(in));
    Keys.Key<List<Row>> axes = keys.listOf("axes", () -> row(in));
    Keys.Key<Rational> weight = keys.of("weight", in::real);
    Keys.Key<List<LowerBound.Slab>> slabs = keys.listOf("slabs", () -> slab(in));
    keys.read();
    return new LowerBound.Cell(centre.get(), axes.get(), weight.get(), slabs.get());
  }

  private static LowerBound.Slab slab(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<Row> middle = keys.of("middle", () -> row(in));
    Keys.Key<Row> radius = keys.of("radius", () -> row(in));
    Keys.Key<List<Row>> faces = keys.listOf("faces", () -> row(in));
    Keys.Key<Integer> next = keys.of("next", in::index);
    keys.read();
    return new LowerBound.Slab(
        middle.get(), radius.get(), faces.find().orElse(List.of()), next.get());
  }

  private static Row row(Tokens in) throws IOException {
    return new Row(in.row(PolytopeCertificate.MOST_VARIABLES));
  }

  private static JsonObject json(LowerBound lower) {
    JsonObject json = new JsonObject();
    json.add("rate", JsonValues.number(lower.rate()));
    json.addProperty("directions", lower.directions());
    json.add("cells", JsonValues.list(lower.cells(), EntropyJson::json));
    return json;
  }

  private static JsonObject json(LowerBound.Cell cell) {
    JsonObject json = new JsonObject();
    json.add("centre", JsonValues.row(cell.centre()));
    json.add("axes", JsonValues.rows(cell.axes()));
    json.add("weight", JsonValues.number(cell.weight()));
    json.add("slabs", JsonValues.list(cell.slabs(), EntropyJson::json));
    return json;
  }

  private static JsonObject json(LowerBound.Slab slab) {
    JsonObject json = new JsonObject();
    json.add("middle", JsonValues.row(slab.middle()));
    json.add("radius", JsonValues.row(slab.radius()));
    if (!slab.faces().isEmpty()) {
      json.add("faces", JsonValues.rows(slab.faces()));
    }
    json.addProperty("next", slab.next());
    return json;
  }
}
