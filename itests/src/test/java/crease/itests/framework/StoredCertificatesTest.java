package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Certificates that users have stored must stay valid. A checker of polytopes needs good guesses
 * and tight intervals to accept a true one, so a change to those could refuse it. Never write the
 * files in {@code stored} anew.
 */
class StoredCertificatesTest {
  private static final Path STORED = Path.of("src/test/resources/stored").toAbsolutePath();

  @RegisterExtension final Felix felix = new Felix();

  @Test
  void eachStillProvesWhatItDid() {
    assertThat(proves("affine-box.json")).isEqualTo("chaos");
    assertThat(proves("ties.json")).isEqualTo("chaos");
    assertThat(proves("curved-box.json")).isEqualTo("chaos");
    assertThat(felix.run("check " + STORED.resolve("collision.jsonl")).fields().get("chains"))
        .asString()
        .contains("verdict=stable", "verdict=chaos");
  }

  private String proves(String file) {
    return String.valueOf(felix.run("check " + STORED.resolve(file)).fields().get("proves"));
  }
}
