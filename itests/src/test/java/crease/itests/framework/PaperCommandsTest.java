package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Expected values are the paper's, or worked by hand from its definitions. */
class PaperCommandsTest {
  private static final String SLICE = " tauL=1.35 deltaL=0.2 deltaR=2 tauR=";

  @RegisterExtension final Felix felix = new Felix();

  @Test
  void iteratesForwardsAndBackwards() {
    assertThat(fields("iterate" + SLICE + "-1.4 --from 0,0 --steps 2"))
        .containsEntry("point", List.of("-0.4", "-2"));
    assertThat(fields("iterate" + SLICE + "-1.4 --from -0.4,-2 --steps 2 --inverse"))
        .containsEntry("point", List.of("0", "0"));
  }

  @Test
  void followsAPointUntilItReturns() {
    // (-0.675, 0.1), (0.18875, 0.135), (0.87075, -0.3775), (-0.59655, -1.7415)
    assertThat(fields("induce" + SLICE + "-1.4 --from -0.5,-1"))
        .containsAllEntriesOf(
            Map.of("chiL", 2, "p", 2, "q", 2, "F", List.of("-0.59655", "-1.7415")));
    assertThat(fields("preimages" + SLICE + "-1.4 --at -0.5,-1")).containsEntry("region", 2);
  }

  @Test
  void tellsAFinitePStarFromAnInfiniteOne() {
    assertThat(fields("preimages tauL=1 deltaL=1 tauR=0 deltaR=2")).containsEntry("pStar", 2);
    assertThat(felix.run("preimages" + SLICE + "0").json()).contains("\"pStar\": \"Infinity\"");
    assertThat(fields("preimages tauL=1.999 deltaL=1 tauR=0 deltaR=2")).doesNotContainKey("pStar");
  }

  @Test
  void findsOmegaOrSaysWhereItStops() {
    assertThat(fields("omega" + SLICE + "0"))
        .containsAllEntriesOf(Map.of("trapping", true, "pMin", 2, "pMax", 6, "qMin", 2, "qMax", 3));
    assertThat(fields("omega" + SLICE + "-2")).containsEntry("stoppedAt", 2);
  }

  @Test
  void aChosenOmegaThatTiesIsNotTrapping() {
    Map<String, Object> omega = fields("omega" + SLICE + "-2 --p 1:7");
    assertThat(omega).containsEntry("trapping", false).doesNotContainKey("image");
    assertThat(omega.get("V")).isEqualTo(omega.get("T")).isEqualTo(List.of("0", "-1"));
  }

  @Test
  void evaluatesTheAngleMapOfAWord() {
    Map<String, Object> word = fields("word" + SLICE + "-1.4 --p 1 --q 1 --theta 0");
    assertThat(word)
        .containsEntry("matrix", List.of(List.of("-2.09", "-1.4"), List.of("-2.7", "-2")));
    assertNear(word, "G", Math.atan(2.7 / 2.09));
    assertNear(word, "H", Math.hypot(2.09, 2.7));
    assertNear(word, "slope", 0.4 / (2.09 * 2.09 + 2.7 * 2.7));
  }

  @Test
  void findsTheConeOrEveryWordThatFails() {
    Map<String, Object> cone = fields("cone" + SLICE + "-1.4");
    assertNear(cone, "coneFrom", 0.905464);
    assertNear(cone, "coneTo", 1.586748);
    assertNear(cone, "expansion", 2.386601);
    assertThat(fields("cone" + SLICE + "-0.7"))
        .containsEntry("stoppedAt", 3)
        .containsEntry("failing", List.of("(2,2)", "(3,2)"));
  }

  @Test
  void theLimitsAreWhereTheAnglesOfALongWordLie() {
    Map<String, Object> limits = fields("limits" + SLICE + "-1.4 --q 2");
    double eigenvalue = (1.35 + Math.sqrt(1.35 * 1.35 - 0.8)) / 2;
    assertNear(limits, "growth", eigenvalue);
    assertNear(limits, "unstable", Math.PI - Math.atan(eigenvalue));
    assertNear(
        fields("word" + SLICE + "-1.4 --p 40 --q 2"), "stable", (Double) limits.get("stable"));
  }

  private Map<String, Object> fields(String line) {
    return felix.run(line).fields();
  }

  private static void assertNear(Map<String, Object> fields, String name, double expected) {
    assertThat((Double) fields.get(name)).as(name).isCloseTo(expected, within(1e-6));
  }
}
