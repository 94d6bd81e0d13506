package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands in a stock Gogo session, which by default converts every number to a double. */
class GogoTest {
  private static final String PROVE = "prove --method induced tauL=1.35 deltaL=0.2 deltaR=2 ";

  @RegisterExtension final Felix felix = new Felix();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tauR=-1.999999999999999999999",
        "tauR=-1999999999999999999999/1000000000000000000000",
        "'tauR=-1999999999999999999999e-21'"
      })
  void aNumberThatADoubleWouldRoundToATieIsProved(String word) throws Exception {
    assertThat(felix.fields(PROVE + word))
        .containsEntry("verdict", "chaos")
        .containsEntry("pMax", 7);
  }

  @Test
  void theTieItselfStopsAtStep2() throws Exception {
    assertThat(felix.fields(PROVE + "tauR=-2"))
        .containsEntry("verdict", "undecided")
        .containsEntry("stoppedAt", 2);
  }

  @Test
  void aPointThatDoublesCallChaoticStopsAtStep3() throws Exception {
    Map<String, Object> fields =
        felix.fields("prove --method induced tauL=2.25 deltaL=0.25 tauR=1.1 deltaR=1.1");
    assertThat(fields).containsEntry("stoppedAt", 3);
    assertThat(fields.get("reason")).asString().contains("(1,5)");
  }

  @Test
  void aQuotedVariableKeepsItsDigits() throws Exception {
    assertThat(felix.fields("t = '-1.999999999999999999999'; " + PROVE + "tauR=$t"))
        .containsEntry("verdict", "chaos");
  }

  @Test
  void aResultCanBeStoredAndAskedForAField() throws Exception {
    assertThat(felix.gogo("r = (" + PROVE + "tauR=0); $r pMax")).isEqualTo(6);
  }
}
