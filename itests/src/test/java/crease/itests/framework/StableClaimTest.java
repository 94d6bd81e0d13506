package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code prove --claim stable}. */
class StableClaimTest {
  private static final String PROVE = "prove --claim stable ";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /**
   * The logistic map has a stable 2-cycle from r = 3 to 1 + sqrt 6. The ramp takes 303 steps of
   * 0.003302 to climb back. The next map's fixed point has a basin of width 2e-9, and the normal
   * form's cycle LLLR lies beside chaos.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --map logistic r=3.1:3.4                            | 2
      --map x'=if(x<1,x+0.003302,x/2-0.5)                 | 304
      --map x'=if(abs(x-7)<1e-9,x/2+3.5000000001,3*x+100) | 1
      tauL=0.7 deltaL=0.3 tauR=-1.8:-1.799 deltaR=1.4     | 4
      --map lozi a=sqrt(2)/2 b=0.1                        | 1
      --map x'=r*y+1;y'=r*z;z'=-r*x r=0:0.99              | 1
      """)
  void aCycleIsFoundProvedAndChecked(String maps, int period) {
    Path file = folder.resolve("cycle.json");
    assertThat(felix.run(PROVE + maps + " --certificate " + file).fields())
        .containsEntry("verdict", "stable")
        .containsEntry("period", period)
        .doesNotContainKey("trustedPlugIns");
    assertThat(felix.run("check " + file).fields())
        .containsEntry("proves", "stable")
        .containsEntry("period", period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --map lozi a=0.5:1.2 b=0.1 | near a=0.9000
      --map lozi a=3 b=0.2       | every orbit tried escapes
      --map x'=-x                | no stable cycle was seen
      --map x'=abs(x)/2          | on a border
      """)
  void aFailureSaysWhy(String maps, String reason) {
    Map<String, Object> fields = felix.run(PROVE + maps).fields();
    assertThat(fields).containsEntry("verdict", "undecided").doesNotContainKey("period");
    assertThat(fields.get("reason").toString()).contains(reason);
  }

  /** The stable fixed points are the odd multiples of pi. */
  @Test
  void aStartChoosesTheCycle() {
    Object points = felix.run(PROVE + "--map x'=x+sin(x)/2 --from 16").fields().get("points");
    assertThat((Double) ((List<?>) ((List<?>) points).get(0)).get(0))
        .isCloseTo(5 * Math.PI, within(1e-9));
  }

  @Test
  void aTableGetsPeriods() throws IOException {
    Path in = Files.writeString(folder.resolve("in.csv"), "r\n2.5\n3.2\n3.5\n4\n");
    Path out = folder.resolve("out.csv");
    felix.run(PROVE + "--map logistic --points " + in + " --out " + out);
    assertThat(Files.readString(out))
        .contains("2.5,stable,1,", "3.2,stable,2,", "3.5,stable,4,", "4,undecided,,");
  }
}
