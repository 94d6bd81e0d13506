package crease.certificate.polytope;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import crease.certificate.internal.CollisionJson;
import crease.certificate.internal.JsonValues;
import crease.certificate.internal.Keys;
import crease.certificate.internal.Tokens;
import crease.exact.Interval;
import java.util.List;
import java.util.function.Supplier;

/**
 * The keys {@code bounds}, {@code shear}, {@code collision} and {@code carried} of a certificate.
 */
final class ChartJson {
  private ChartJson() {}

  /** Adds them to the keys of an object. The chart can be asked for once that has been read. */
  static Supplier<Chart> declare(Keys keys, Tokens in) {
    Keys.Key<List<Interval>> bounds = keys.listOf("bounds", in::range);
    Keys.Key<List<Row>> shear =
        keys.listOf("shear", () -> new Row(in.row(PolytopeCertificate.MOST_VARIABLES)));
    Keys.Key<Collision> collision = keys.of("collision", () -> CollisionJson.read(in));
    Keys.Key<List<String>> carried = keys.listOf("carried", in::name);
    return () ->
        new Chart(
            bounds.get(),
            shear.find().orElseGet(() -> Chart.of(bounds.get()).shear()),
            collision.find(),
            carried.find().orElse(List.of()));
  }

  static void write(Chart chart, JsonObject json) {
    chart.collision().ifPresent(collision -> json.add("collision", CollisionJson.write(collision)));
    json.add("bounds", JsonValues.list(chart.bounds(), JsonValues::range));
    if (chart.isSheared()) {
      json.add("shear", JsonValues.rows(chart.shear()));
    }
    if (!chart.carried().isEmpty()) {
      json.add("carried", JsonValues.list(chart.carried(), JsonPrimitive::new));
    }
  }
}
