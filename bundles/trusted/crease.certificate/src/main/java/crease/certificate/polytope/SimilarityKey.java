package crease.certificate.polytope;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import crease.certificate.FormatException;
import crease.certificate.internal.CollisionJson;
import crease.certificate.internal.Keys;
import crease.certificate.internal.WholeText;
import java.util.Optional;

/**
 * The key {@code similarity}, which a certificate of any format may have. It gives a {@link
 * Collision}, and claims that all the maps on one side of that are the same but for their scale.
 */
public final class SimilarityKey {
  public static final String NAME = "similarity";

  private SimilarityKey() {}

  /**
   * The collision that a certificate gives under this key. A key that is spelt with escapes is
   * passed over, as an unknown one is.
   *
   * @throws FormatException if its value is none
   */
  public static Optional<Collision> find(String certificate) {
    if (!certificate.contains('"' + NAME + '"')) {
      return Optional.empty();
    }
    return WholeText.read(
        certificate,
        in -> {
          Keys keys = new Keys(in);
          Keys.Key<Collision> collision = keys.of(NAME, () -> CollisionJson.read(in));
          keys.read();
          return collision.find();
        });
  }

  /** A certificate with this key added, as one line with its line feed. */
  public static String add(String certificate, Collision collision) {
    JsonObject json = JsonParser.parseString(certificate).getAsJsonObject();
    json.add(NAME, CollisionJson.write(collision));
    return json + "\n";
  }
}
