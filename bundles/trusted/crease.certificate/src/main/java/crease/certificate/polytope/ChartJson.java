package crease.certificate.polytope;

import com.google.gson.JsonObject;
import crease.certificate.internal.Keys;
import crease.certificate.internal.Tokens;
import crease.exact.Interval;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The keys {@code bounds}, {@code shear} and {@code collision} of a certificate. */
final class ChartJson {
  private ChartJson() {}

  /** Adds them to the keys of an object. The chart can be asked for once that has been read. */
  static Supplier<Chart> declare(Keys keys, Tokens in) {
    Keys.Key<List<Interval>> bounds = keys.listOf("bounds", in::range);
    Keys.Key<List<Row>> shear =
        keys.listOf("shear", () -> new Row(in.row(PolytopeCertificate.MOST_VARIABLES)));
    Keys.Key<Collision> collision = keys.of("collision", () -> collision(in));
    return () ->
        new Chart(
            bounds.get(),
            shear.find().orElseGet(() -> Chart.of(bounds.get()).shear()),
            collision.find());
  }

  private static Collision collision(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> parameter = keys.of("parameter", in::name);
    Keys.Key<Interval> at = keys.of("at", in::range);
    Keys.Key<List<Interval>> point = keys.listOf("point", in::range);
    Keys.Key<String> side = keys.of("side", () -> in.oneOf("below", "above"));
    keys.read();
    return new Collision(parameter.get(), at.get(), point.get(), side.get().equals("above"));
  }

  static void write(Chart chart, JsonObject json) {
    chart.collision().ifPresent(collision -> json.add("collision", collision(collision)));
    json.add("bounds", PolytopeWriter.list(chart.bounds(), PolytopeWriter::range));
    if (chart.isSheared()) {
      json.add("shear", PolytopeWriter.rows(chart.shear()));
    }
  }

  private static JsonObject collision(Collision collision) {
    JsonObject json = new JsonObject();
    json.addProperty("parameter", collision.parameter());
    json.add("at", PolytopeWriter.range(collision.at()));
    json.add("point", PolytopeWriter.list(collision.point(), PolytopeWriter::range));
    json.addProperty("side", collision.above() ? "above" : "below");
    return json;
  }
}
