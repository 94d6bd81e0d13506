package crease.certificate.internal;

import com.google.gson.JsonObject;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import java.io.IOException;
import java.util.List;

/** A {@link Collision} in a certificate of any format. */
public final class CollisionJson {
  private CollisionJson() {}

  public static Collision read(Tokens in) throws IOException {
    Keys keys = new Keys(in);
    Keys.Key<String> parameter = keys.of("parameter", in::name);
    Keys.Key<Interval> at = keys.of("at", in::range);
    Keys.Key<List<Interval>> point = keys.listOf("point", in::range);
    Keys.Key<String> side = keys.of("side", () -> in.oneOf("below", "above"));
    keys.read();
    return new Collision(parameter.get(), at.get(), point.get(), side.get().equals("above"));
  }

  public static JsonObject write(Collision collision) {
    JsonObject json = new JsonObject();
    json.addProperty("parameter", collision.parameter());
    json.add("at", JsonValues.range(collision.at()));
    json.add("point", JsonValues.list(collision.point(), JsonValues::range));
    json.addProperty("side", collision.side());
    return json;
  }
}
